import { assign, call, callStatic, construct, double } from '../../core/call-script';
import type { Probe } from './probe';

function illegalArgument(message: string): Probe['onWhen'] {
  return { throws: 'java.lang.IllegalArgumentException', message };
}

export const messagesProbes = {
  /** `Double.toString` and `String.format` use the fewest digits: 2.0E23, not 1.99…98E23. */
  shortestDoubleText: { calls: [callStatic('Double', 'toString', double(2e23))], onWhen: '2.0E23' },
  /** The empty number pattern allows 340 fraction digits, not `Integer.MAX_VALUE`. */
  emptyNumberPatternIsBounded: {
    calls: [call(construct('DecimalFormat', ''), 'getMaximumFractionDigits')],
    onWhen: 340,
  },
  /** An integer-only parse looks for the suffix after the fraction, and not at the point. */
  integerParseReadsPastFraction: {
    calls: [
      assign('f', construct('DecimalFormat', '0x')),
      call('f', 'setParseIntegerOnly', true),
      call('f', 'parse', '1.5x'),
    ],
    onWhen: 1,
  },
  /** A parsed exponent beyond the int range gives infinity or zero, and does not wrap. */
  parsedExponentSaturates: {
    calls: [call(construct('DecimalFormat', '0'), 'parse', '1E-4294967295')],
    onWhen: 0,
  },
  /** The text setters of `DecimalFormatSymbols` throw for null. */
  numberSymbolsRefuseNull: {
    calls: [call(construct('DecimalFormatSymbols'), 'setNaN', null)],
    onWhen: { throws: 'java.lang.NullPointerException', message: null },
  },
  /** `Currency.getInstance` says what is wrong with a code or a country. */
  currencyErrorsHaveMessages: {
    calls: [callStatic('Currency', 'getInstance', 'x')],
    onWhen: illegalArgument('The input currency code: "x" must have a length of 3 characters'),
  },
  /** A format's `toString` shows its locale and pattern, not its hash code. */
  formatsDescribeThemselves: {
    calls: [call(construct('ChoiceFormat', '0#a'), 'toString')],
    onWhen: 'ChoiceFormat [pattern: "0.0#a"]\n',
  },
  /** A choice's text may hold `#` and `<`, and a `|` that ends no text is passed over. */
  relaxedChoicePatterns: {
    calls: [call(construct('ChoiceFormat', '0#a#b'), 'format', 0)],
    onWhen: 'a#b',
  },
  /** The wording of the error for limits and texts that differ in number. */
  choiceErrorSaysInputArrays: {
    calls: [construct('ChoiceFormat', { array: 'double', of: [] }, { array: 'String', of: [''] })],
    onWhen: illegalArgument('Input arrays must be of the same length.'),
  },
  /** A message lets a choice's own errors through, and rewords only that of a bad number. */
  choiceErrorsPassThrough: {
    calls: [construct('MessageFormat', '{0,choice,x#}')],
    onWhen: illegalArgument('Choice pattern incorrect: x#'),
  },
  /** Messages have format types for lists, compact numbers and java.time. */
  moreMessageFormatTypes: {
    calls: [call(construct('MessageFormat', '{0,list}'), 'toPattern')],
    onWhen: '{0,list}',
  },
  /** `MessageFormat.toPattern` quotes the braces in a subformat's pattern. */
  subformatBracesAreQuoted: {
    calls: [call(construct('MessageFormat', '{0,choice,0#{1}}'), 'toPattern')],
    onWhen: "{0,choice,0.0#'{'1'}'}",
  },
  /** A message's argument numbers end at 9999. */
  messageArgumentsAreLimited: {
    calls: [construct('MessageFormat', '{10000}')],
    onWhen: illegalArgument('10000 exceeds the ArgumentIndex implementation limit'),
  },
  /** `MessageFormat.setFormat` refuses an index beyond the last placeholder. */
  setFormatChecksItsIndex: {
    calls: [call(construct('MessageFormat', ''), 'setFormat', 1, null)],
    onWhen: {
      throws: 'java.lang.ArrayIndexOutOfBoundsException',
      message: 'Array index out of range: 1',
    },
  },
  /** The wording of the error for null arguments to `MessageFormat.formatToCharacterIterator`. */
  messageIteratorNamesArguments: {
    calls: [call(construct('MessageFormat', ''), 'formatToCharacterIterator', null)],
    onWhen: { throws: 'java.lang.NullPointerException', message: 'arguments must not be null' },
  },
  /** `String.format` names every flag that does not suit a conversion, not only the first. */
  allMismatchedFlagsAreNamed: {
    calls: [callStatic('String', 'format', '%+,s', '')],
    onWhen: {
      throws: 'java.util.FormatFlagsConversionMismatchException',
      message: 'Conversion = s, Flags = +,',
    },
  },
  /** The error for text that is no double shows it untrimmed. */
  doubleErrorsShowSpaces: {
    calls: [callStatic('Double', 'parseDouble', ' x')],
    onWhen: { throws: 'java.lang.NumberFormatException', message: 'For input string: " x"' },
  },
  /** A null choice pattern gets a message of its own. */
  nullChoicePatternIsNamed: {
    calls: [construct('ChoiceFormat', null)],
    onWhen: { throws: 'java.lang.NullPointerException', message: 'newPattern must not be null' },
  },
  /** `String.format` reports a `t` that no conversion follows as the character NUL. */
  badDateConversionIsNul: {
    calls: [callStatic('String', 'format', '%5t.')],
    onWhen: { throws: 'java.util.UnknownFormatConversionException', message: "Conversion = '\0'" },
  },
  /** 0.0005 is rounded to three places by its exact value, which is a little over a half. */
  tinyHalvesAreWeighed: {
    calls: [call(construct('DecimalFormat', '0.000'), 'format', double(0.0005))],
    onWhen: '0.001',
  },
  /** `%tF` writes a java.time year before 1 or after 9999 with a sign, and not as a year of its era. */
  isoDatesHaveSignedYears: {
    calls: [callStatic('String', 'format', '%tF', callStatic('LocalDate', 'of', -1, 1, 1))],
    onWhen: '-0001-01-01',
  },
  /** The affix setters of `DecimalFormat` throw for null. */
  affixesRefuseNull: {
    calls: [call(construct('DecimalFormat'), 'setPositivePrefix', null)],
    onWhen: { throws: 'java.lang.NullPointerException', message: 'prefix must not be null' },
  },
  /** An international currency symbol that is no currency's code leaves the currency as it was. */
  unknownCurrencyCodeIsIgnored: {
    calls: [
      assign('s', construct('DecimalFormatSymbols', construct('Locale', 'en', 'US'))),
      call('s', 'setInternationalCurrencySymbol', 'x'),
      call(call('s', 'getCurrency'), 'toString'),
    ],
    onWhen: 'USD',
  },
  /** Of two date styles that a locale writes alike, `MessageFormat.toPattern` names the longer. */
  longestDateStyleIsNamed: {
    calls: [call(construct('MessageFormat', '{0,date}', construct('Locale', 'zh')), 'toPattern')],
    onWhen: '{0,date,long}',
  },
  /** A placeholder whose format fails for want of a locale stays in the message. */
  nullLocaleKeepsPlaceholder: {
    calls: [
      assign('f', construct('MessageFormat', '', null)),
      call('f', 'applyPattern', '{0,number}'),
      call('f', 'getFormats'),
    ],
    onWhen: [null],
  },
  /** Setting a currency by its code takes the symbol from the symbols' locale, not the display locale. */
  currencyCodeUsesOwnLocale: {
    calls: [
      assign('s', construct('DecimalFormatSymbols', construct('Locale', 'ja', 'JP'))),
      call('s', 'setInternationalCurrencySymbol', 'JPY'),
      call('s', 'getCurrencySymbol'),
    ],
    onWhen: '￥',
  },
} satisfies Record<string, Probe>;
