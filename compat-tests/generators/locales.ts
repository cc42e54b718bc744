import { type Invocation, callStatic, construct } from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';

const words = (text: string): string[] => text.split(' ');

const COMMON = words(
  'en-US en-US en en-GB de de-DE fr-FR es it-IT pt-BR nl ja-JP ko-KR zh-CN zh-TW und',
);

/** With other digits, calendars, cases, month forms or signs. */
const AWKWARD = words(
  'ru pl cs fi el ca lt tr az ar ar-EG ar-AE fa he hi-IN mr bn my ne ff-Adlm ccp sv nb th th-TH ' +
    'ja-JP-x-lvariant-JP th-TH-x-lvariant-TH no-NO-x-lvariant-NY ja-JP-u-ca-japanese ' +
    'en-u-ca-japanese en-u-ca-buddhist th-TH-u-ca-gregory sr-Latn zh-Hant-HK',
);

const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  ca: words('japanese japanese buddhist gregory iso8601 roc islamic'),
  nu: words('thai arab arabext latn deva fullwide hanidec adlm roman'),
  fw: words('sun mon fri sat xyz'),
  rg: words('gbzzzz uszzzz dezzzz thzzzz egzzzz jpzzzz'),
  tz: words('jptyo uslax gblon utc inccu nowhere'),
};

/** A well-formed tag: listed or not, and sometimes with `-u-` keywords. */
export function localeTag(random: Random, world: World): string {
  const tag = random.weighted([
    [6, () => random.pick(COMMON)],
    [6, () => random.pick(AWKWARD)],
    [8, () => random.pick(world.locales)],
    [
      1,
      () =>
        `${random.pick(world.locales).split('-')[0]}-${random.pick(words('US DE TH EG CN ZZ'))}`,
    ],
  ]);
  if (/-[ux]-/.test(tag) || !random.chance(0.15)) return tag;
  const keys = new Set(random.repeat(1, 2, () => random.pick(Object.keys(KEYWORDS))));
  return [tag, 'u', ...[...keys].flatMap((key) => [key, random.pick(KEYWORDS[key])])].join('-');
}

export function localeTagged(tag: string): Invocation {
  return callStatic('Locale', 'forLanguageTag', tag);
}

export function locale(random: Random, world: World): Invocation {
  if (!random.chance(0.02)) return localeTagged(localeTag(random, world));
  const parts = random.pick([['en_US'], ['iw', 'IL'], ['', 'US'], ['xx'], ['de', 'de', 'POSIX']]);
  return construct('Locale', ...parts);
}
