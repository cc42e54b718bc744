/** A row as calls, so that the JVM and the library are asked the very same thing. */
import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../core/call-script';
import type { Int64 } from '../../core/integers';
import type { FormatSpec } from './row';

const STYLES = ['FULL', 'LONG', 'MEDIUM', 'SHORT'];
// The lookaheads keep a long run of spaces from being split in every way around a blank style.
const STYLE_PAIR =
  /^\s*(?!\s)(FULL|LONG|MEDIUM|SHORT|DEFAULT|NONE|-|)\s*\/\s*(?!\s)(FULL|LONG|MEDIUM|SHORT|DEFAULT|NONE|-|)\s*$/i;

/** Leaves the formatter in `f`. */
export function formatterCalls(spec: FormatSpec): Call[] {
  return [
    assign('f', newFormatter(spec)),
    call('f', 'setTimeZone', zoneOf(spec)),
    ...(spec.lenient ? [] : [call('f', 'setLenient', false)]),
  ];
}

export function formatCall(instant: Int64): Call {
  return call('f', 'format', construct('Date', long(instant)));
}

export function parseCall(text: Expression): Call {
  return call(call('f', 'parse', text), 'getTime');
}

export function zoneOf({ zone, icu }: Pick<FormatSpec, 'zone' | 'icu'>): Call {
  return callStatic(icu ? 'icu.TimeZone' : 'TimeZone', 'getTimeZone', zone);
}

export function newFormatter(spec: Pick<FormatSpec, 'pattern' | 'locale' | 'icu'>): Call {
  const prefix = spec.icu ? 'icu.' : '';
  const locale = localeOf(spec);
  const [date, time] = stylesOf(spec.pattern) ?? [-1, -1];
  if (date < 0 && time < 0) return construct(`${prefix}SimpleDateFormat`, spec.pattern, locale);
  const factory = `get${date < 0 ? '' : 'Date'}${time < 0 ? '' : 'Time'}Instance`;
  return callStatic(
    `${prefix}DateFormat`,
    factory,
    ...[date, time].filter((style) => style >= 0),
    locale,
  );
}

export function isStylePair(pattern: string): boolean {
  return stylesOf(pattern)?.some((style) => style >= 0) ?? false;
}

/** `DateFormat`'s constants for a pair such as `MEDIUM/SHORT`, with -1 for none. */
function stylesOf(pattern: string): number[] | undefined {
  if (pattern.length > 40) return undefined;
  return STYLE_PAIR.exec(pattern)
    ?.slice(1)
    .map((name) => STYLES.indexOf(name.toUpperCase().replace('DEFAULT', 'MEDIUM')));
}

/** Takes a language tag, or what `Locale.toString()` or `ULocale.toString()` prints. */
function localeOf({ locale, icu }: Pick<FormatSpec, 'locale' | 'icu'>): Expression {
  const name = locale.toLowerCase() === 'root' ? '' : locale;
  const type = icu ? 'icu.ULocale' : 'Locale';
  if (!/[_@]/.test(name)) return callStatic(type, 'forLanguageTag', name);
  if (icu && !name.includes('#')) return construct(type, name);

  const [base, scriptAndExtensions = ''] = name.split(/_?#/);
  const parts = base.split('_');
  const givenScript = /^[a-z]{4}$/i.test(parts[1] ?? '') ? parts.splice(1, 1)[0] : undefined;
  const [language, country = '', ...variants] = parts;
  if (scriptAndExtensions === '' && givenScript === undefined) {
    return construct(type, language, country, variants.join('_'));
  }
  const [, script = givenScript, extensions] =
    /^(?:([a-z]{4})(?:[_-]|$))?(.*)$/i.exec(scriptAndExtensions) ?? [];
  const privateUse = /(^|-)x-/.test(extensions) ? 'lvariant' : 'x-lvariant';
  const variant = variants.length > 0 ? [privateUse, ...variants] : [];
  const tag = [language || 'und', script, country, extensions, ...variant]
    .filter(Boolean)
    .join('-');
  return callStatic(type, 'forLanguageTag', tag);
}
