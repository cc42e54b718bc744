import { transform } from 'esbuild';
import type { Plugin } from 'rollup';

const NUMERIC_CONSTANT = /^const ([A-Z][\w$]*) = ([\d.e\s()<|&~+*-]+);\n/gm;

/**
 * Writes numeric constants out where they are used. V8 decides what to inline by the size of the
 * bytecode, in which `1 << MONTH` takes several times the room of `1 << 2`.
 */
export const foldConstants: Plugin = {
  name: 'fold-constants',

  async renderChunk(chunk, { isEntry }) {
    if (isEntry) return null;
    let code = chunk;
    // Each round may leave further constants with nothing but numbers in them.
    for (;;) {
      const define: Record<string, string> = {};
      for (const [, name, expression] of code.matchAll(NUMERIC_CONSTANT)) {
        const folded = await transform(`x = ${expression}`, { minifySyntax: true });
        const value = /^x = (\d+(e\d+)?);$/m.exec(folded.code)?.[1];
        if (value !== undefined) define[name] = value;
      }
      if (Object.keys(define).length === 0) return code;
      const rest = code.replace(NUMERIC_CONSTANT, (line, name) => (name in define ? '' : line));
      code = (await transform(rest, { define })).code;
    }
  },
};
