/** Which of ICU's resource bundles serves a locale. */
import { likelyParts } from './likely-subtags';
import { type BaseParts, baseNameOf, parseName, searchPath } from './name';
import { IDENTIFIERS, entryOf } from './tables';

let bundles: ReadonlySet<string> | undefined;

function bundleNamed(name: string): string | undefined {
  bundles ??= new Set(IDENTIFIERS.bundles.split(' '));
  return bundles.has(name) ? name : entryOf(IDENTIFIERS.legacyBundles, name);
}

/** Undefined where ICU has nothing for the language in that script, and uses the default locale. */
export function findBundle(parts: BaseParts): string | undefined {
  if (parts.language === '') return /^(Latn)?$/.test(parts.script) ? 'root' : undefined;
  const plain = baseNameOf({ ...parts, variant: '' });
  for (const name of searchPath(baseNameOf(parts))) {
    if (name.length < plain.length) break;
    const exact = bundleNamed(name);
    if (exact !== undefined) return exact;
  }
  const { language, script, country } = parseName(plain);
  const byRegion = entryOf(IDENTIFIERS.regionBundles, `${language}_${country}`);
  if (script === '') {
    const usual = entryOf(IDENTIFIERS.regionBundles, `${language}_*`) ?? bundleNamed(language);
    return (byRegion ?? usual) || undefined;
  }
  const usualScript = (region: string): string =>
    likelyParts({ language, script: '', country: region, variant: '' })?.script ?? 'Latn';
  if (country !== '' && script === usualScript(country)) {
    const unscripted = bundleNamed(`${language}_${country}`);
    if (unscripted !== undefined) return unscripted;
  }
  const scripted = bundleNamed(`${language}_${script}`);
  return scripted ?? (script === usualScript('') ? bundleNamed(language) : undefined);
}

/** The longest start of a base name that ICU lists, which is where its number formats come from. */
export function listedStart(baseName: string): string | undefined {
  // ICU lists the root under the empty name, so `root_CH` is of an unknown language.
  if (baseName.startsWith('root_')) return undefined;
  const listed = searchPath(baseName).find((name) => bundleNamed(name) !== undefined);
  return listed ?? (/^(_|$)/.test(baseName) ? '' : undefined);
}
