/** Argument checks that the number and message formats share. */
import { checkInstance, checkString, referenceError } from '../lang/checks';
import { StringBuffer } from '../lang/string-buffer';
import { FieldPosition } from './field-position';
import { Format } from './format';
import { ParsePosition } from './parse-position';

export function checkBuffer(value: unknown, method: string): StringBuffer {
  return checkInstance(value, StringBuffer, 'a StringBuffer', method, 'toAppendTo');
}

export function checkFieldPosition(value: unknown, method: string): FieldPosition {
  return checkInstance(value, FieldPosition, 'a FieldPosition', method, 'pos');
}

export function checkParseArguments(source: unknown, pos: unknown, method: string): void {
  checkString(source, method, 'source');
  checkInstance(pos, ParsePosition, 'a ParsePosition', method, 'pos');
}

export function checkArray(value: unknown, method: string, argument: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw referenceError(value, method, argument, 'an array');
}

export function checkFormat(format: unknown, method: string): void {
  if (format !== null) checkInstance(format, Format, 'a Format', method, 'format');
}

export function checkFormats(formats: unknown, method: string): void {
  for (const format of checkArray(formats, method, 'formats')) checkFormat(format, method);
}
