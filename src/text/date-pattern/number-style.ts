/**
 * The integer format with which a date format writes and reads its fields. Only the affixes of the
 * locale's pattern matter to that, so a bundle can do without `DecimalFormat` and its patterns.
 */
import type { LocaleId } from '../../core/locale/locale-id';
import { blankStyle } from '../../core/number/pattern';
import type { Affix, NumberStyle } from '../../core/number/style';
import { numberLocale, numberPatterns, numberSymbols } from '../../profile/number-data';
import type { Profile } from '../../profile/profile';

export function dateNumberStyle(profile: Profile, locale: LocaleId): NumberStyle {
  const symbols = numberSymbols(profile, numberLocale(locale));
  const [positive, negative = `-${positive}`] = numberPatterns(profile, locale).number.split(';');
  const affixesOf = (pattern: string): Affix[] =>
    pattern
      .split(/[#0,.]+/)
      .map((text) => ({ template: null, text: text.replace('-', symbols.minusText) }));
  const [positivePrefix, positiveSuffix] = affixesOf(positive);
  const [negativePrefix, negativeSuffix] = affixesOf(negative);
  return {
    ...blankStyle(symbols),
    positivePrefix,
    positiveSuffix,
    negativePrefix,
    negativeSuffix,
    groupingUsed: false,
    parseIntegerOnly: true,
  };
}
