const { nodeTwin } = require('./node-twin.cjs');

module.exports = (request, options) => nodeTwin(options.defaultResolver(request, options));
