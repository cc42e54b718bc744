/** Java's out-parameters: arrays that a method fills. */
import { arrayIndexError } from '../../core/exceptions';
import { referenceError } from '../../lang/checks';

export function checkArray<T>(array: T[], method: string, argument: string): T[] {
  if (Array.isArray(array) || ArrayBuffer.isView(array)) return array;
  throw referenceError(array, method, argument, 'an array');
}

/** Fails as the JVM does if the array is too short: after filling what fits. */
export function fillArray<T>(
  array: T[],
  values: readonly T[],
  method: string,
  argument: string,
): void {
  checkArray(array, method, argument);
  for (let i = 0; i < values.length; i++) {
    if (i >= array.length) throw arrayIndexError(i, array.length);
    array[i] = values[i];
  }
}
