// Lets Node run the TypeScript sources as the Node build would resolve them.
const Module = require('node:module');
const { nodeTwin } = require('./node-twin.cjs');

require('tsx/cjs');

const resolve = Module._resolveFilename;
Module._resolveFilename = (...args) => nodeTwin(resolve.apply(Module, args));
