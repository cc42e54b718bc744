/** Checks the shape of a script's calls, so that neither side meets anything else. */
import type { Call } from '../../core/call-script';
import { LONG_MAX, LONG_MIN } from '../../core/integers';
import { LIMITS } from '../../core/limits';
import { type Place, errorAt } from '../input-error';
import { quoted } from '../visible';

type Test = (value: unknown, nested: (expression: unknown) => boolean) => boolean;

const text: Test = (value) => typeof value === 'string';
const expression: Test = (value, nested) => nested(value);
const expressions: Test = (value, nested) => Array.isArray(value) && value.every(nested);
const args: Test = (value, nested) => value === undefined || expressions(value, nested);
const matching = (pattern: RegExp, value: unknown): value is string =>
  typeof value === 'string' && pattern.test(value);

const FORMS: readonly Readonly<Record<string, Test>>[] = [
  { on: expression, call: text, args },
  { class: text, call: text, args },
  { class: text, field: text },
  { new: text, args },
  { ref: text },
  {
    long: (value) =>
      matching(/^-?\d{1,19}$/, value) && BigInt(value) >= LONG_MIN && BigInt(value) <= LONG_MAX,
  },
  { double: (value) => matching(/^(?:NaN|-?Infinity|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/, value) },
  { char: (value) => typeof value === 'string' && value.length === 1 },
  { array: text, of: expressions },
  { list: expressions },
  {
    map: (value, nested) =>
      Array.isArray(value) && value.every((pair) => expressions(pair, nested) && pair.length === 2),
  },
];

/** Returns the names of the variables that the step reads. */
export function checkStep(step: unknown, place: Place): string[] {
  const reads: string[] = [];
  const check = (node: unknown, depth: number): boolean => {
    if (depth > LIMITS.scriptNesting)
      throw errorAt(place, `calls nest deeper than the limit of ${LIMITS.scriptNesting}.`);
    if (typeof node === 'number' && (node | 0) !== node) {
      throw errorAt(
        place,
        `${node} is not an int. Write {"long": "${node}"} or {"double": "${node}"}.`,
      );
    }
    if (typeof node !== 'object' || node === null) return node !== undefined;
    const fields = node as Record<string, unknown>;
    const keys = Object.keys(fields);
    const form = FORMS.find((candidate) => keys.every((key) => Object.hasOwn(candidate, key)));
    const nested = (child: unknown): boolean => check(child, depth + 1);
    if (
      form === undefined ||
      !Object.entries(form).every(([key, test]) => test(fields[key], nested))
    ) {
      throw errorAt(
        place,
        `not a call or a value: an object with the keys ${quoted(keys.join(', '))}, or with a wrong value for one.`,
      );
    }
    if (typeof fields.ref === 'string') reads.push(fields.ref);
    return true;
  };

  if (typeof step !== 'object' || step === null)
    throw errorAt(place, 'each of "calls" must be an object.');
  const { let: name, expect, ...call } = step as Call & { expect?: unknown };
  if (name !== undefined && typeof name !== 'string') throw errorAt(place, '"let" must be a name.');
  if (depthOf(expect, LIMITS.scriptNesting) > LIMITS.scriptNesting) {
    throw errorAt(place, `"expect" nests deeper than the limit of ${LIMITS.scriptNesting}.`);
  }
  check(call, 0);
  return reads;
}

function depthOf(value: unknown, limit: number): number {
  if (typeof value !== 'object' || value === null || limit < 0) return 0;
  return (
    1 +
    Object.values(value).reduce(
      (deepest: number, item) => Math.max(deepest, depthOf(item, limit - 1)),
      0,
    )
  );
}
