/** The Japanese eras from Meiji on, and the one future era that a user may declare. */
import { type CivilDate, gregorian } from './solar';

/** The date is the era's first day, in the Gregorian calendar and in local time. */
export interface JapaneseEra extends CivilDate {
  readonly name: string;
  readonly abbreviation: string;
  readonly epochDay: number;
}

export function japaneseEra(name: string, abbreviation: string, epochDay: number): JapaneseEra {
  return { name, abbreviation, epochDay, ...gregorian.fromEpochDay(epochDay) };
}

export const MODERN_ERAS: readonly JapaneseEra[] = [
  // The JDK counts Meiji from New Year's Day, ten months before it was proclaimed.
  { name: 'Meiji', abbreviation: 'M', epochDay: -37_255, year: 1868, month: 0, day: 1 },
  { name: 'Taisho', abbreviation: 'T', epochDay: -20_974, year: 1912, month: 6, day: 30 },
  { name: 'Showa', abbreviation: 'S', epochDay: -15_713, year: 1926, month: 11, day: 25 },
  { name: 'Heisei', abbreviation: 'H', epochDay: 6947, year: 1989, month: 0, day: 8 },
  { name: 'Reiwa', abbreviation: 'R', epochDay: 18_017, year: 2019, month: 4, day: 1 },
];

let eras = MODERN_ERAS;

/** The modern eras, then the declared one. The array is never changed, so it can be a key. */
export function japaneseEras(): readonly JapaneseEra[] {
  return eras;
}

export function declaredEra(): JapaneseEra | null {
  return eras[MODERN_ERAS.length] ?? null;
}

export function setDeclaredEra(era: JapaneseEra | null): void {
  eras = era === null ? MODERN_ERAS : [...MODERN_ERAS, era];
}
