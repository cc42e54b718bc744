/** Replacing a locale's deprecated codes (UTS #35, "LocaleId Canonicalization"). */
import { NullPointerException } from '../exceptions';
import { lowerAscii, upperAscii } from '../locale/locale-id';
import { likelyParts } from './likely-subtags';
import { type BaseParts, baseNameOf, nameOf, parseName, withoutEmptyEnd } from './name';
import { IDENTIFIERS, entryOf } from './tables';
import { nameOfTag, tagOf } from './tags';

/** Names from before BCP 47 that CLDR's aliases do not cover. */
const OLD_NAMES: Readonly<Record<string, string>> = {
  zh_GAN: 'gan',
  zh_MIN_NAN: 'nan',
  zh_WUU: 'wuu',
  zh_YUE: 'yue',
};

export function canonicalName(name: string): string {
  const given = parseName(name);
  const old = entryOf(OLD_NAMES, baseNameOf(given));
  const trimmed = { ...given, variant: withoutEmptyEnd(given.variant) };
  const parts = withoutAliases(old === undefined ? trimmed : parseName(old));
  const keywords = new Map(given.keywords);
  for (const key of ['rg', 'sd']) {
    const region = entryOf(IDENTIFIERS.subdivisionAliases, keywords.get(key) ?? '')?.split(' ')[0];
    if (region) keywords.set(key, region.length === 2 ? `${region}zzzz` : region);
  }
  const transform = keywords.get('t');
  if (transform !== undefined) keywords.set('t', canonicalTransform(transform));
  const canonical = nameOf({ ...parts, keywords });
  if (canonical !== nameOf(trimmed)) return canonical;
  // ICU makes Nynorsk of this only where no alias applied.
  const isNynorsk = given.language === 'nb' && given.variant === 'NY';
  return nameOf(isNynorsk ? { ...given, language: 'nn', variant: '' } : given);
}

function withoutAliases(given: BaseParts): BaseParts {
  let parts = given;
  let lostCountry = false;
  for (;;) {
    const renamed = replaceLanguage(parts);
    // ICU trips over the region that a sign language's alias took away, as in sgn_NO_lojban.
    if (renamed !== undefined && lostCountry) throw new NullPointerException();
    const next = renamed ?? replaceOther(parts);
    if (next === undefined) return parts;
    lostCountry ||= parts.country !== '' && next.country === '';
    parts = next;
  }
}

/** A `-t-` extension is a language tag, followed by fields whose keys are a letter and a digit. */
function canonicalTransform(value: string): string {
  const [source, ...fields] = lowerAscii(value).split(/(?:^|-)(?=[a-z]\d(?:-|$))/);
  if (/^[a-z]\d(-|$)/.test(source)) return [source, ...fields].sort().join('-');
  return [lowerAscii(tagOf(parseName(canonicalName(nameOfTag(source))))), ...fields.sort()].join(
    '-',
  );
}

function variantsOf({ variant }: BaseParts): string[] {
  return variant === '' ? [] : lowerAscii(variant).split('_');
}

function replaceLanguage(parts: BaseParts): BaseParts | undefined {
  const variants = variantsOf(parts);
  const { language, country } = parts;
  const named = variants.filter((variant) => variant.length > 3);
  const candidates: (readonly [string, string, string])[] = [
    ...(country === '' ? [] : named.map((variant) => [language, country, variant] as const)),
    [language, country, ''],
    ...named.map((variant) => [language, '', variant] as const),
    [language, '', ''],
    ...named.map((variant) => ['und', '', variant] as const),
  ];
  for (const candidate of candidates) {
    const key = candidate.filter((part) => part !== '').join('_');
    const found = entryOf(IDENTIFIERS.languageAliases, key);
    if (found === undefined) continue;
    const replacement = parseName(found);
    const kept = variants.filter((variant) => variant === '' || variant !== candidate[2]);
    const next = {
      language: replacement.language === 'und' ? language : replacement.language,
      script: parts.script || replacement.script,
      country: candidate[1] === '' ? country || replacement.country : replacement.country,
      variant: upperAscii(
        [...kept, ...variantsOf(replacement).filter((added) => !kept.includes(added))].join('_'),
      ),
    };
    if (baseNameOf(next) !== baseNameOf(parts)) return next;
  }
  return undefined;
}

function replaceOther(parts: BaseParts): BaseParts | undefined {
  const countries = entryOf(IDENTIFIERS.territoryAliases, parts.country)?.split(' ');
  if (countries) {
    // Of the successors of a country that split, the language's own is preferred.
    const home = likelyParts({ ...parts, country: '' })?.country ?? '';
    return { ...parts, country: countries.includes(home) ? home : countries[0] };
  }
  const script = entryOf(IDENTIFIERS.scriptAliases, parts.script);
  if (script) return { ...parts, script };
  // The code that replaces heploc takes the place of the hepburn that it refined, too.
  const given = variantsOf(parts);
  const variants = given
    .filter((old) => old !== 'hepburn' || !given.includes('heploc'))
    .map((old) => entryOf(IDENTIFIERS.variantAliases, old) ?? old);
  const variant = upperAscii(variants.join('_'));
  return variant === parts.variant ? undefined : { ...parts, variant };
}
