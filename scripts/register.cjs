// Lets Node run the TypeScript sources as the Node build would resolve them.
const Module = require('node:module');
const { nodeTwin } = require('./node-twin.cjs');

require('tsx/cjs');

const resolve = Module._resolveFilename;
Module._resolveFilename = (...args) => nodeTwin(resolve.apply(Module, args));

// tsx exports through getters, which makes the library several times slower than its build.
const load = Module._extensions['.ts'];
Module._extensions['.ts'] = (module, file) => {
  load(module, file);
  const { __esModule } = module.exports;
  module.exports = Object.defineProperty({ ...module.exports }, '__esModule', {
    value: __esModule,
  });
};
