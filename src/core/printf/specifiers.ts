/** Reads format strings, and refuses what can be seen to be wrong without the arguments. */
import { INT_MAX, INT_MIN } from '../integers';
import { checkLimit } from '../limits';
import {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatArgumentIndexException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions';

export interface Specifier {
  /** From 1, or null where none is written. */
  readonly index: number | null;
  /** In the order of `FLAGS`. */
  readonly flags: string;
  readonly width: number | null;
  readonly precision: number | null;
  /** Lower case, except after `%t`, where case tells conversions apart. */
  readonly conversion: string;
  readonly isDateTime: boolean;
  readonly upperCase: boolean;
}

type Switches = Readonly<Record<'allMismatchedFlagsAreNamed' | 'badDateConversionIsNul', boolean>>;

/** The order in which error messages list them. */
const FLAGS = '-#+ 0,(<';
const CONVERSIONS = 'bhscxegaBHSCXEGAdofn%';
const DATE_TIME_CONVERSIONS = 'HIklMNLQpsSTzZaAbBCdehjmrRyYcDF';

/** One error message is itself formatted, with the default locale's zero. */
export function readFormatString(
  format: string,
  switches: Switches,
  defaultZero: () => string,
): (string | Specifier)[] {
  checkLimit('patternLength', format.length);
  // The lookahead keeps a long run of zeros from being tried as flags and width in every way.
  const syntax = /%(?:(\d+)\$)?([-#+ 0,(<]*)(?!0)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])/y;
  const pieces: (string | Specifier)[] = [];
  let from = 0;
  for (let at = format.indexOf('%'); at >= 0; at = format.indexOf('%', from)) {
    syntax.lastIndex = at;
    const match = syntax.exec(format);
    if (match === null) throw new UnknownFormatConversionException(format[at + 1] ?? '%');
    if (/^0+$/.test(match[1])) {
      throw new IllegalFormatArgumentIndexException(
        `Illegal format argument index = ${defaultZero()}`,
      );
    }
    const specifier = specifierOf(match);
    if (!specifier.isDateTime && !CONVERSIONS.includes(match[6])) {
      // Newer JVMs lose the `t` of `%5t.`, though not that of `%t.` or of a final `%5t`.
      const isLost = /^%.+t$/i.test(match[0]) && syntax.lastIndex < format.length;
      const letter = isLost && switches.badDateConversionIsNul ? '\0' : match[6];
      throw new UnknownFormatConversionException(letter);
    }
    checkSpecifier(specifier, switches);
    pieces.push(format.slice(from, at), specifier);
    from = syntax.lastIndex;
  }
  return [...pieces, format.slice(from)];
}

function specifierOf([, indexText, flags, width, precision, time, letter]: string[]): Specifier {
  const index = countOf(indexText, () => {
    return new IllegalFormatArgumentIndexException(
      'Format argument index: (not representable as int)',
    );
  });

  const repeated = [...flags].find((flag, place) => flags.indexOf(flag) < place);
  if (repeated !== undefined) throw new DuplicateFormatFlagsException(repeated);
  return {
    index: flags.includes('<') || (!time && letter === '%') ? null : index,
    flags: [...FLAGS].filter((flag) => flags.includes(flag)).join(''),
    width: countOf(width, () => new IllegalFormatWidthException(INT_MIN)),
    precision: countOf(precision, () => new IllegalFormatPrecisionException(INT_MIN)),
    conversion: time ? letter : letter.toLowerCase(),
    isDateTime: time !== undefined,
    upperCase: /[A-Z]/.test(time ?? letter),
  };
}

function countOf(digits: string | undefined, tooLarge: () => Error): number | null {
  if (Number(digits) > INT_MAX) throw tooLarge();
  return digits === undefined ? null : Number(digits);
}

/** The order of the checks decides which of several faults is reported. */
function checkSpecifier(specifier: Specifier, switches: Switches): void {
  const { flags, width, precision, conversion } = specifier;
  const refuse = (bad: string): void => refuseFlags(specifier, bad, switches);
  const refusePrecision = (): void => {
    if (precision !== null) throw new IllegalFormatPrecisionException(precision);
  };
  const needWidth = (padding: RegExp): void => {
    if (width === null && padding.test(flags))
      throw new MissingFormatWidthException(specifierText(specifier));
  };
  if (specifier.isDateTime || conversion === 'c') {
    refusePrecision();
    if (!DATE_TIME_CONVERSIONS.includes(conversion))
      throw new UnknownFormatConversionException(`t${conversion}`);
    refuse('#+ 0,(');
    needWidth(/-/);
  } else if ('bhs'.includes(conversion)) {
    if (conversion !== 's') refuse('#');
    needWidth(/-/);
    refuse('+ 0,(');
  } else if ('%n'.includes(conversion)) {
    refusePrecision();
    if (conversion === 'n' && width !== null) throw new IllegalFormatWidthException(width);
    if (flags !== '' && (conversion === 'n' || flags !== '-'))
      throw new IllegalFormatFlagsException(flags);
    needWidth(/-/);
  } else {
    needWidth(/[-0]/);
    if (/\+ |-.*0/.test(flags)) {
      throw new IllegalFormatFlagsException(
        specifier.upperCase ? flags.replace(/^-?/, '$&^') : flags,
      );
    }
    if ('dox'.includes(conversion)) refusePrecision();
    refuse({ d: '#', o: ',', x: ',', a: '(,', e: ',', g: '#' }[conversion] ?? '');
  }
}

/** Older JVMs name only the first of the `bad` flags that they find. */
export function refuseFlags(
  { flags, conversion }: Specifier,
  bad: string,
  switches: Switches,
): void {
  const found = switches.allMismatchedFlagsAreNamed
    ? [...flags].filter((flag) => bad.includes(flag)).join('')
    : [...bad].find((flag) => flags.includes(flag));
  if (found) throw new FormatFlagsConversionMismatchException(found, conversion);
}

/** As error messages write it, which is with the flags before the index. */
export function specifierText(specifier: Specifier): string {
  const { index, flags, width, precision, conversion, isDateTime, upperCase } = specifier;
  const counts = `${index === null ? '' : `${index}$`}${width ?? ''}${precision === null ? '' : `.${precision}`}`;
  const letters = isDateTime ? `t${conversion}` : conversion;
  return `%${flags}${counts}${upperCase ? letters.toUpperCase() : letters}`;
}
