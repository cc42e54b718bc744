/** Encodes and compares answers. The referee's Answers.java is the other half. */
import type { Answer } from '../../core/call-script';
import { ParseException, Throwable } from '../../core/exceptions';
import type { ClassTable } from './class-table';
import { scriptName } from './script-class';

type Fields = { [key: string]: Answer };

interface DateLike {
  clone(): DateLike;
  getTimeBigInt(): bigint;
}

export function answerOf(value: unknown, classes: ClassTable): Answer {
  if (value === undefined) return { void: true };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value)) ? Number(value) : { long: String(value) };
  }
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { double: '-0' };
    return Number.isSafeInteger(value) ? value : { double: String(value) };
  }
  const each = (values: Iterable<unknown>): Answer[] =>
    Array.from(values, (element) => answerOf(element, classes));
  if (Array.isArray(value)) return each(value);
  if (value instanceof Set) return { set: each(value) };
  if (value instanceof Map) return { map: each(value) };

  const entries = classes.classesOf(value);
  const answer: Fields = { object: entries.length > 0 ? scriptName(entries[0]) : 'Object' };
  if (entries.some((entry) => entry.javaName === 'java.util.Date')) {
    // Reading settles what a Date's setters left pending, so it reads a copy.
    answer.time = answerOf((value as DateLike).clone().getTimeBigInt(), classes);
  }
  if (entries.some((entry) => entry.showsText)) answer.text = value.toString();
  return answer;
}

export function answerOfThrown(thrown: unknown): Answer {
  const { constructor, name, message } = thrown as Throwable;
  const javaName = (constructor as typeof Throwable).javaName as string | undefined;
  const answer: Fields = {
    throws: javaName ?? name,
    message: thrown instanceof Throwable ? thrown.getMessage() : message,
  };
  if (thrown instanceof ParseException) answer.errorOffset = thrown.getErrorOffset();
  return answer;
}

/** One field of an answer such as `{ throws, message }`, if it has it. */
export function fieldOf(answer: Answer, key: string): Answer | undefined {
  return isFields(answer) ? answer[key] : undefined;
}

export function sameAnswer(expected: Answer, actual: Answer): boolean {
  if (expected === actual) return true;
  if (Array.isArray(expected) && Array.isArray(actual)) {
    return (
      expected.length === actual.length && expected.every((item, i) => sameAnswer(item, actual[i]))
    );
  }
  if (!isFields(expected) || !isFields(actual)) return false;
  // Each side words its own refusal.
  if ('invalid' in expected) return 'invalid' in actual;
  // Where there is no bigint getter, a long past 2^53 is a rounded number by contract.
  if ('double' in actual && ('double' in expected || 'long' in expected)) {
    return Object.is(Number(expected.double ?? expected.long), Number(actual.double));
  }
  const keys = Object.keys(expected);
  return (
    keys.length === Object.keys(actual).length &&
    keys.every((key) => {
      if (!Object.hasOwn(actual, key)) return false;
      if (key !== 'set' && key !== 'map') return sameAnswer(expected[key], actual[key]);
      return sameAnswer(unordered(expected[key]), unordered(actual[key]));
    })
  );
}

function isFields(answer: Answer): answer is Fields {
  return typeof answer === 'object' && answer !== null && !Array.isArray(answer);
}

/** Java promises no order for its hashed collections. */
function unordered(items: Answer): Answer {
  if (!Array.isArray(items)) return items;
  return items
    .map((item: Answer): [string, Answer] => [JSON.stringify(item), item])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, item]) => item);
}
