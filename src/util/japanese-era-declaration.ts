import { MODERN_ERAS, japaneseEra, setDeclaredEra } from '../core/calendar/japanese-eras';
import { IllegalArgumentException } from '../core/exceptions';
import { epochDayOf, millisOfDay } from '../core/millis';
import { argumentError, checkLong, checkString } from '../lang/checks';

/** What the JVM takes in `jdk.calendar.japanese.supplemental.era`. */
export interface JapaneseEraDeclaration {
  /** The long name, in every locale. */
  readonly name: string;
  /** The short and narrow name, in every locale. */
  readonly abbreviation: string;
  /** The era's first day, as the epoch milliseconds of its midnight in UTC. */
  readonly since: number | bigint;
}

/**
 * Adds an era after Reiwa to Japanese calendars and dates made from now on. As on the JVM there is
 * room for one: a second call replaces the first, and `null` withdraws it.
 */
export function declareJapaneseEra(era: JapaneseEraDeclaration | null): void {
  const method = 'declareJapaneseEra';
  if (era === null) return setDeclaredEra(null);
  if (typeof era !== 'object')
    throw argumentError(era, method, 'era', '{ name, abbreviation, since }');
  const name = checkString(era.name, method, 'name');
  const abbreviation = checkString(era.abbreviation, method, 'abbreviation');
  const since = checkLong(era.since, method, 'since');
  const declared = japaneseEra(name, abbreviation, epochDayOf(since));
  const latest = MODERN_ERAS[MODERN_ERAS.length - 1];
  if (name === '' || abbreviation === '')
    throw refusal('its name and abbreviation must not be empty');
  if (millisOfDay(since) !== 0)
    throw refusal('since must be a midnight in UTC, such as Date.UTC gives for a day');
  if (declared.year <= latest.year || declared.year > 9999) {
    throw refusal(`it must begin in a year from ${latest.year + 1} to 9999`);
  }
  setDeclaredEra(declared);
}

function refusal(reason: string): Error {
  return new IllegalArgumentException(`Cannot declare this Japanese era: ${reason}`);
}
