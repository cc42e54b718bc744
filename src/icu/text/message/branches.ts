/** Which branch of a choice, a plural or a select applies to a value. */
import { IllegalArgumentException } from '../../../core/exceptions';
import type { Argument, Branch } from '../../../core/icu-message/syntax';
import { shownNumber } from '../../../core/icu-number/format';
import { type Operands, operandsOf, operandsOfDouble } from '../../../core/icu-number/plural-rules';
import { Double } from '../../../lang/double';
import { isJavaNumber, type JavaNumber } from '../../../lang/numbers';
import { javaText } from '../../../text/java-values';
import { pluralRulesOf } from '../../data/number-data';
import { DecimalFormat } from '../decimal-format';
import type { CompiledMessage } from './compiled-message';

export function chooseBranch(message: CompiledMessage, argument: Argument, value: unknown): Branch {
  const branch = findBranch(message, argument, value);
  // ICU accepts `o` in place of `other`, and then formats the whole message in its place.
  if (branch === undefined)
    throw new IllegalArgumentException(`Missing 'other' keyword in ${argument.source}`);
  return branch;
}

function findBranch(
  message: CompiledMessage,
  argument: Argument,
  value: unknown,
): Branch | undefined {
  const { kind, branches } = argument;
  const named = (keyword: string): Branch | undefined =>
    branches.find(({ selector }) => selector === keyword);
  const other = named('other');
  if (kind === 'select') return named(javaText(value)) ?? other;
  if (!isJavaNumber(value))
    throw new IllegalArgumentException(`'${javaText(value)}' is not a Number`);
  const number = Number(value);
  if (kind === 'choice') {
    const misses = ({ selector, value: limit }: Branch, index: number): boolean =>
      index > 0 && !(selector === '<' ? number > limit : number >= limit);
    const beyond = branches.findIndex(misses);
    return branches[(beyond < 0 ? branches.length : beyond) - 1];
  }
  const exact = branches.find((branch) => branch.value === number);
  if (exact !== undefined || branches.every(({ selector }) => /^(other|=)$/.test(selector)))
    return exact ?? other;
  const operands = operandsInBranch(message, argument, other, number - argument.offset);
  const rules = pluralRulesOf(
    message.locale.getBaseName(),
    kind === 'plural' ? 'cardinal' : 'ordinal',
  );
  return (operands && named(rules(operands))) ?? other;
}

/** What a plural's `#` prints. */
export function pluralNumber({ offset }: Argument, value: JavaNumber): JavaNumber {
  return offset === 0 ? value : Double.valueOf(Number(value) - offset);
}

/** The form depends on how the `other` branch first prints the number: 1.0 is not "one". */
function operandsInBranch(
  message: CompiledMessage,
  plural: Argument,
  other: Branch | undefined,
  number: number,
): Operands | null {
  if (!Number.isFinite(number)) return null;
  // With no such branch, ICU takes the whole message for it.
  const first = (other ?? message.parsed).pieces.find(
    (piece) =>
      piece === null ||
      (typeof piece !== 'string' && piece.kind === null && piece.name === plural.name),
  );
  const format = message.formats.get(first as Argument) ?? message.numberFormat;
  if (format instanceof DecimalFormat)
    return operandsOf(shownNumber(format.settings, format.symbols, number));
  // ICU formats it before choosing, so a bad pattern throws even if its branch is not taken.
  format.format(Double.valueOf(number));
  return operandsOfDouble(number);
}
