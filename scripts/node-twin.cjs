const { existsSync } = require('node:fs');

/** `x.node.ts` stands in for `x.ts` wherever the code runs in Node. */
exports.nodeTwin = (path) => {
  const twin = path.replace(/\.ts$/, '.node.ts');
  return twin !== path && existsSync(twin) ? twin : path;
};
