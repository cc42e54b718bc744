/** Adding and removing the subtags that CLDR says go without saying (UTS #35, "Likely Subtags"). */
import { type BaseParts, baseNameOf, parseName } from './name';
import { IDENTIFIERS, entryOf } from './tables';

/** Undefined if nothing is known about the language. */
export function likelyParts({ language, script, country }: BaseParts): BaseParts | undefined {
  if (script === 'Zzzz') script = '';
  if (country === 'ZZ') country = '';
  for (const [byScript, byCountry] of [
    [script, country],
    [script, ''],
    ['', country],
    ['', ''],
  ]) {
    const key = [language || 'und', byScript, byCountry].filter((part) => part !== '').join('_');
    const found = entryOf(IDENTIFIERS.likely, key);
    if (found === undefined) continue;
    const likely = parseName(found);
    return {
      language: likely.language,
      script: byScript === '' ? script || likely.script : likely.script,
      country: byCountry === '' ? country || likely.country : likely.country,
      variant: '',
    };
  }
  return undefined;
}

/** ICU finds the variant by searching the name, so ja_JP_JP's starts at its country. */
function afterCountry(name: string, { variant }: BaseParts): string {
  if (variant === '') return name.includes('@') ? name.slice(name.indexOf('@')) : '';
  return name.slice(Math.max(name.indexOf(variant) - 1, 0)).replace(/^__/, '_');
}

/** Undefined if there is nothing to go by. The result still has to be normalized. */
export function withLikelySubtags(name: string): string | undefined {
  const parts = parseName(name);
  const likely = likelyParts(parts);
  return likely ? baseNameOf(likely) + afterCountry(name, parts) : undefined;
}

/** Undefined if there is nothing to go by. The result still has to be normalized. */
export function withoutLikelySubtags(name: string, favorScript: boolean): string | undefined {
  const parts = parseName(name);
  const likely = likelyParts(parts);
  if (!likely) return undefined;
  const bare = {
    language: parts.language === 'und' ? '' : parts.language,
    script: '',
    country: '',
    variant: '',
  };
  const trials = [
    { ...bare, country: parts.country === 'ZZ' ? '' : parts.country },
    { ...bare, script: parts.script === 'Zzzz' ? '' : parts.script },
  ];
  const shortest = [bare, ...(favorScript ? trials.reverse() : trials)].find((trial) => {
    const restored = likelyParts(trial);
    return restored && baseNameOf(restored) === baseNameOf(likely);
  });
  if (shortest === undefined) return undefined;
  const unnamed = shortest.language === '' && !name.includes('@');
  return (unnamed ? 'und' : '') + baseNameOf(shortest) + afterCountry(name, parts);
}
