/** Node's time to a first date is mostly compiling, so the main entry point loads only what dates need. */
import type { GetManualChunk, Plugin } from 'rollup';

/** What the main entry point exports besides: messages, number formats and pitfall reports. */
const DEFERRED =
  /[\\/](choice-format|decimal-format(-symbols)?|java-string|message-format|currency|listeners|printf[\\/]exceptions)\.ts$/;

/** These may load the pitfall reports, which need the dates' file to have finished loading. */
const SET_UP = /[\\/](providers|environment\.node)\.ts$/;

/** All that dates need goes in one file, as a call into another file is slower. */
export function dateChunk(entry: string): GetManualChunk {
  let needed: Set<string> | undefined;
  return (id, { getModuleInfo }) => {
    if (needed === undefined) {
      needed = new Set([entry]);
      for (const module of needed) {
        for (const imported of getModuleInfo(module)?.importedIds ?? [])
          if (module !== entry || !DEFERRED.test(imported)) needed.add(imported);
      }
    }
    if (!needed.has(id) || id === entry) return undefined;
    return SET_UP.test(id) ? 'set-up' : 'dates';
  };
}

const DEFER = `
function defer(name, load) {
  const settle = (value) => {
    Object.defineProperty(exports, name, { value, writable: true });
    return value;
  };
  const get = () => settle(load());
  Object.defineProperty(exports, name, { get, set: settle, enumerable: true, configurable: true });
}
`;

/** Makes the main entry point load each of its other files when an export from it is first read. */
export const deferredExports: Plugin = {
  name: 'deferred-exports',

  renderChunk(source, { name, isEntry }) {
    if (!isEntry || name !== 'index') return null;
    let code = source;
    for (const [line, variable, load] of source.matchAll(/^const (\S+) = (require\(.*\));\n/gm)) {
      if (/shared-(dates|set-up)\./.test(load)) continue;
      code = code
        .replace(line, '')
        .replace(/^exports\.(\w+) = (\S+)(\.\S+);$/gm, (all, exported, from, member) =>
          from === variable ? `defer('${exported}', () => ${load}${member});` : all,
        );
    }
    // Rollup also lists the files that the deferred ones need.
    return code.replace(/^require\('\.\/(?!shared-(dates|set-up)\.).*\n/gm, '') + DEFER;
  },
};
