/** The format that an argument's type and style stand for. */
import { IllegalArgumentException, UnsupportedOperationException } from '../../../core/exceptions';
import { skipPatternSpace } from '../../../core/icu-format/characters';
import type { Argument } from '../../../core/icu-message/syntax';
import type { Format } from '../../../text/format';
import type { ULocale } from '../../util/u-locale';
import { DateFormat } from '../date-format';
import { DecimalFormat } from '../decimal-format';
import { NumberFormat } from '../number-format';
import { SimpleDateFormat } from '../simple-date-format';

export function argumentFormat({ type, style }: Argument, locale: ULocale): Format {
  const kind = type.toLowerCase();
  const text = style.slice(skipPatternSpace(style, 0));
  const keyword = /^(\w*)\p{Pattern_White_Space}*$/u.exec(text)?.[1].toLowerCase();
  const skeleton = text.startsWith('::') ? text.slice(2) : null;
  if (kind === 'number') {
    if (skeleton !== null) throw unsupported('number skeletons');
    const index = ['', 'currency', 'percent', null, 'integer'].indexOf(keyword ?? '?');
    return index < 0 ? new DecimalFormat(style, locale) : NumberFormat.getInstance(locale, index);
  }
  if (kind === 'date' || kind === 'time') {
    if (skeleton !== null) return DateFormat.getInstanceForSkeleton(skeleton, locale);
    const index = ['full', 'long', 'medium', 'short'].indexOf(
      keyword === '' ? 'medium' : (keyword ?? '?'),
    );
    if (index < 0) return new SimpleDateFormat(style, locale);
    return kind === 'date'
      ? DateFormat.getDateInstance(index, locale)
      : DateFormat.getTimeInstance(index, locale);
  }
  if (['spellout', 'ordinal', 'duration'].includes(kind)) throw unsupported(`${kind} arguments`);
  throw new IllegalArgumentException(`Unknown format type "${type}"`);
}

function unsupported(feature: string): Error {
  return new UnsupportedOperationException(
    `jvm-dates' ICU MessageFormat does not support ${feature}`,
  );
}
