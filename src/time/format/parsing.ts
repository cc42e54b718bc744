/** The steps of a parse, and the exceptions that report on them. */
import { IndexOutOfBoundsException, RuntimeException } from '../../core/exceptions';
import { chronologies } from '../chrono/registry';
import { DateTimeParseException } from '../exceptions';
import { type Element, Reader, type Settings } from './element';
import { Parsed } from './parsed';
import { resolve } from './resolve';
import { withProfile } from '../../profile/profile';

/** This library's `ParsePosition`, or js-joda's. */
export interface Position {
  getIndex(): number;
  setIndex(index: number): void;
  getErrorIndex(): number;
  setErrorIndex(errorIndex: number): void;
}

export function read(
  layout: Element,
  settings: Settings,
  text: string,
  position: Position,
): Parsed | null {
  const start = position.getIndex();

  const reader = new Reader(text, settings);
  const end = layout.parse(reader, start);
  if (end < 0) {
    position.setErrorIndex(~end);
    return null;
  }
  position.setIndex(end);
  const state = { ...reader.found, date: null, time: null, excessDays: 0 };
  return new Parsed(state, settings.profile.switches.zoneNameSettlesOverlap);
}

/** With `whole`, text that is left over is an error. */
export function readResolved(
  layout: Element,
  settings: Settings,
  text: string,
  position: Position,
  whole: boolean,
): Parsed {
  const parsed = read(layout, settings, text, position);
  const errorIndex = position.getErrorIndex();
  if (parsed === null || errorIndex >= 0)
    throw parseError(text, ` at index ${errorIndex}`, errorIndex);
  const end = position.getIndex();
  if (whole && end < text.length)
    throw parseError(text, `, unparsed text found at index ${end}`, end);
  parsed.state.chronology ??= settings.chronology ?? chronologies.get().iso;
  parsed.state.zone ??= settings.zone;
  withProfile(settings.profile, () => resolve(parsed.state, settings));
  return parsed;
}

/** Reports any of Java's exceptions as a failure to parse. Other errors are bugs, and pass. */
export function reporting<T>(text: string, parse: () => T, hasPosition = false): T {
  try {
    return parse();
  } catch (error) {
    const passes =
      error instanceof DateTimeParseException ||
      (hasPosition && error instanceof IndexOutOfBoundsException) ||
      !(error instanceof RuntimeException);
    throw passes ? error : parseError(text, `: ${error.getMessage()}`, 0, error);
  }
}

function parseError(
  text: string,
  detail: string,
  index: number,
  cause?: unknown,
): DateTimeParseException {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
  return new DateTimeParseException(
    `Text '${shown}' could not be parsed${detail}`,
    text,
    index,
    cause,
  );
}
