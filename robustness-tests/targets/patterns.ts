/** Patterns: each is compiled, printed with, and made to parse what it printed. */
import * as jdk from '../../src';
import * as icu from '../../src/icu';
import * as time from '../../src/time';
import { type Target, once, words } from './target';

const INSTANT = 1_709_294_645_006;
const DATE = new jdk.Date(INSTANT);
const { US } = jdk.Locale;

const DATE_PATTERNS = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  'EEE, d MMM yy h:mm a zzzz',
  "G YYYY-'W'ww-u D F W k K Z 'o''clock' LLLL",
  'yyMMddHHmmss',
];
const DATE_PIECES = [...words("y M S E z X ' '' 'a' - yM d- Hm MMM- a- z- G"), ' '];
const DATE_SHAPES = ["'<<a>>'", 'y<< >>M', 'H<<.>>m'];
const NEWER_LETTERS = words('Q q e c B O V v x A n N g');

const NUMBER_PATTERNS = ['#,##0.00;(#)', '0.###E0', "'#'¤¤ 00%", '##0.0#E00‰', '@@#', '*x#,##,#50'];
const NUMBER_PIECES = [...words("0 # , #, . E ; % ‰ ¤ - ' '' a @ * 5 +"), ' '];
const NUMBER_SHAPES = [
  ...words('0.<<0>> 0.<<#>> 0E<<0>> <<#>>0.0E0 <<a>>0;<<b>>0 0.<<0>>5 <<#,>>0'),
  'a<< >>b0c<< >>d',
  '<< >>a0<< >>b',
];
const NUMBERS = [0, -1234.565, 1e300, 5e-324, NaN, 2n ** 63n - 1n];

const MESSAGES = [
  "{0} isn''t '{'{1,number,#.#}'}' on {2,date,long} at {2,time,HH:mm}",
  '{1,choice,0#none|1#one|1<{1,number,integer} of {0}}',
];
const MESSAGE_PIECES = [...words("{ } ' '' {0} {1} {1,number} {2,date,y} {0}a , | # 9 a"), ' '];
const MESSAGE_SHAPES = [
  '<<{1,choice,0#>>x<<}>>',
  '{1,number,<<{>><<}>>}',
  '{1,choice,<<0#a|>>1#b}',
  '{<<0>>}',
  '{<< >>0}',
  '{1,<< >>number<< >>}',
  '{1,number,<< >>x<< >>0}',
];
const ARGUMENTS = ['text', 2, DATE];

const zoned = once(() => time.Instant.ofEpochMilli(INSTANT).atZone(time.ZoneId.of('Asia/Tokyo')));
const generator = once(() => icu.DateTimePatternGenerator.getInstance(icu.ULocale.US));

function useDateFormat(format: jdk.SimpleDateFormat | icu.SimpleDateFormat): void {
  format.toLocalizedPattern();
  format.formatToCharacterIterator(DATE);
  format.parse(format.format(DATE));
}

function useNumberFormat(format: jdk.DecimalFormat | icu.DecimalFormat): void {
  for (const number of NUMBERS) format.parse(format.format(number), new jdk.ParsePosition(0));
  format.formatToCharacterIterator(-1234.5);
  format.applyPattern(format.toPattern());
}

export const PATTERN_TARGETS: readonly Target[] = [
  {
    name: 'SimpleDateFormat pattern',
    samples: DATE_PATTERNS,
    pieces: DATE_PIECES,
    shapes: DATE_SHAPES,
    uses: [
      (pattern) => useDateFormat(new jdk.SimpleDateFormat(pattern, US)),
      (pattern) => new jdk.SimpleDateFormat('', US).applyLocalizedPattern(pattern),
    ],
  },
  {
    name: 'ICU SimpleDateFormat pattern',
    samples: [...DATE_PATTERNS, 'U r QQQ ccc BBBB VVVV vvvv OOOO xxxxx A g'],
    pieces: [...DATE_PIECES, ...NEWER_LETTERS, ...words('U r b l')],
    shapes: DATE_SHAPES,
    uses: [
      (pattern) => useDateFormat(new icu.SimpleDateFormat(pattern, icu.ULocale.US)),
      (pattern) => new icu.SimpleDateFormat('', icu.ULocale.US).applyLocalizedPattern(pattern),
    ],
  },
  {
    name: 'ICU skeleton',
    samples: ['yMMMd', 'jmsSSz', 'GyQQQQ', 'EEEEBhm', "d 'of' MMMM"],
    pieces: [...DATE_PIECES, ...NEWER_LETTERS, ...words('j J C')],
    uses: [
      (skeleton) => generator().getBestPattern(skeleton),
      (pattern) => generator().getSkeleton(pattern),
      (pattern) => generator().getBaseSkeleton(pattern),
      (pattern) => generator().replaceFieldTypes(pattern, 'yMMMMd'),
    ],
  },
  {
    name: 'DateTimeFormatter pattern',
    samples: [...DATE_PATTERNS, 'uuuu[-MM[-dd]] ppH VV O xxx QQQ B n'],
    pieces: [...DATE_PIECES, ...NEWER_LETTERS, ...words('[ ] [y] [-] p ppH- {')],
    shapes: [...DATE_SHAPES, '<<[>>y<<]>>', '<<p>>H', '<<p[>>H'],
    uses: [
      (pattern) => {
        const formatter = time.DateTimeFormatter.ofPattern(pattern, US);
        formatter.toString();
        formatter.parse(formatter.format(zoned()));
      },
    ],
  },
  {
    name: 'DecimalFormat pattern',
    samples: NUMBER_PATTERNS,
    pieces: NUMBER_PIECES,
    shapes: NUMBER_SHAPES,
    uses: [
      (pattern) => useNumberFormat(new jdk.DecimalFormat(pattern)),
      (pattern) => new jdk.DecimalFormat().applyLocalizedPattern(pattern),
    ],
  },
  {
    name: 'ICU DecimalFormat pattern',
    samples: NUMBER_PATTERNS,
    pieces: NUMBER_PIECES,
    shapes: NUMBER_SHAPES,
    uses: [(pattern) => useNumberFormat(new icu.DecimalFormat(pattern, icu.ULocale.US))],
  },
  {
    name: 'ChoiceFormat pattern',
    samples: ["-∞#low|0#'|'|1.5<high", '0≤a|1e3#b'],
    pieces: [...words("# < | ' 1 1# a ∞ - . e"), ' '],
    shapes: ['0#<<a>>', '<<1>>x#a', '<< >>1<< >>x#a', '0x<<1>>#a', "0#<<''>>", '<<NaN#a|>>'],
    uses: [
      (pattern) => {
        const format = new jdk.ChoiceFormat(pattern);
        format.toPattern();
        format.parse(format.format(2));
      },
    ],
  },
  {
    name: 'MessageFormat pattern',
    samples: MESSAGES,
    pieces: MESSAGE_PIECES,
    shapes: MESSAGE_SHAPES,
    uses: [
      (pattern) => {
        const format = new jdk.MessageFormat(pattern, US);
        format.toPattern();
        format.formatToCharacterIterator(ARGUMENTS);
        format.parse(format.format(ARGUMENTS));
      },
    ],
  },
  {
    name: 'ICU MessageFormat pattern',
    samples: [
      ...MESSAGES,
      '{1, plural, offset:1 =0{none} one{# {0}} other{{0, select, text{a} other{#}}}}',
      '{1, selectordinal, two{#nd} other{#th}} {2, date, ::yMMMd} {name}',
    ],
    pieces: [...MESSAGE_PIECES, ...words('{1,plural,other{#}} other{ =1 offset: ::')],
    shapes: [
      ...MESSAGE_SHAPES,
      '<<{0,select,other{>>x<<}}>>',
      '{1,plural,<<=1{a}>>other{b}}',
      '{1,plural,other{<<# >>}}',
      '{1,plural,=<<1>>x{a}other{b}}',
      '{<<a>>}',
    ],
    uses: [
      (pattern) => {
        const format = new icu.MessageFormat(pattern, icu.ULocale.US);
        const values = { ...ARGUMENTS, name: 'x' };
        format.getFormats();
        format.formatToCharacterIterator(values);
        format.parseToMap(format.format(values));
      },
      (pattern) => icu.MessageFormat.autoQuoteApostrophe(pattern),
    ],
  },
  {
    name: 'String.format pattern',
    samples: ['%-8s %,(+09.2f %tF %<tT%n', '%2$e %2$g %2$a %1$.2S %4$#x %4$c %b %%'],
    pieces: [...words('% %% %n %1$s %2$f %3$tc %<s $ 0 9 . - t a'), ' '],
    shapes: words('%<<0>>d %<<1>> %<<->>! %.<<9>>f %<<1>>$s %s<<%<s>> %<<0>><<1>>!'),
    uses: [(pattern) => jdk.String.format(US, pattern, 'text', 1234.5, DATE, 65)],
  },
];
