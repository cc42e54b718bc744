/** Elements that hold others, set how to parse, or stand for fixed text. */
import type { TemporalField } from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { DateTimeException } from '../exceptions';
import { type Element, type Reader, Source } from './element';

function emit(element: Element, source: Source): boolean {
  const part = element.print(source);
  source.text += part ?? '';
  return part !== null;
}

export function sequence(elements: readonly Element[], optional: boolean): Element {
  return {
    print(source) {
      const before = source.text;
      if (optional) source.optionalDepth++;
      if (!elements.every((element) => emit(element, source))) source.text = before;
      if (optional) source.optionalDepth--;
      return '';
    },
    parse(reader, start) {
      const before = reader.found;
      if (optional) reader.found = { ...before, values: new Map(before.values) };
      let position = start;
      for (const element of elements) if ((position = element.parse(reader, position)) < 0) break;
      if (position >= 0 || !optional) return position;
      reader.found = before;
      return start;
    },
    toString: () => (optional ? `[${elements.join('')}]` : `(${elements.join('')})`),
  };
}

export function padded(element: Element, width: number, padding: string): Element {
  return {
    print(source) {
      // Printed apart, since cutting it off a long text would copy all of that.
      const own = Object.assign(new Source(source.temporal, source.settings), {
        optionalDepth: source.optionalDepth,
      });
      try {
        if (!emit(element, own)) return null;
        if (own.text.length <= width) return own.text.padStart(width, padding);
        throw new DateTimeException(
          `Cannot print as output of ${own.text.length} characters exceeds pad width of ${width}`,
        );
      } catch (error) {
        source.text += own.text;
        throw error;
      }
    },
    parse(reader, start) {
      const { text, strict } = reader;
      if (start > text.length) reader.checkPosition(start);
      if ((strict && start + width > text.length) || reader.charAt(start) === undefined)
        return ~start;
      const end = Math.min(start + width, text.length);
      let position = start;
      while (position < end && reader.sees(padding, position)) position++;
      reader.text = text.slice(0, end);
      const result = element.parse(reader, position);
      reader.text = text;
      // Quirk: the JVM reports the sum of two positions.
      return result !== end && strict ? ~(start + position) : result;
    },
    toString: () => `Pad(${element},${width}${padding === ' ' ? '' : `,'${padding}'`})`,
  };
}

const SPACE = /^\p{Zs}$/u;

export function literal(text: string): Element {
  return {
    print: () => text,
    parse(reader, position) {
      if (text.length === 1) reader.charAt(position);
      else reader.checkPosition(position);
      if (reader.sees(text, position)) return position + text.length;
      const anySpace =
        !reader.strict && reader.settings.profile.switches.lenientTimeParsingTakesAnySpace;
      return anySpace && SPACE.test(text) && SPACE.test(reader.text[position] ?? '')
        ? position + 1
        : ~position;
    },
    toString: () => (text === "'" ? "''" : `'${text.replaceAll("'", "''")}'`),
  };
}

function silent(label: string, apply: (reader: Reader, position: number) => void): Element {
  return {
    print: () => '',
    parse(reader, position) {
      apply(reader, position);
      return position;
    },
    toString: () => label,
  };
}

export function caseSensitivity(sensitive: boolean): Element {
  return silent(`ParseCaseSensitive(${sensitive})`, (reader) => (reader.caseSensitive = sensitive));
}

export function strictness(strict: boolean): Element {
  return silent(`ParseStrict(${strict})`, (reader) => (reader.strict = strict));
}

export function defaultValue(field: TemporalField, value: Int64): Element {
  return silent(`Default(${field},${value})`, ({ found }) => {
    if (!found.values.has(field)) found.values.set(field, value);
  });
}
