/** The Gregorian year in which a year of another calendar starts, as ICU estimates it. */
import { truncDiv } from '../integers';

const OFFSETS: Readonly<Record<string, number>> = {
  chinese: -2637,
  coptic: 284,
  dangi: -2333,
  ethiopic: 8,
  'ethiopic-amete-alem': -5492,
  hebrew: -3760,
  indian: 79,
  persian: 622,
};
const ISLAMIC_TYPES = [
  'islamic',
  'islamic-civil',
  'islamic-rgsa',
  'islamic-tbla',
  'islamic-umalqura',
];

/** AH 1397 starts in 1976, and 67 Islamic years pass in 65 Gregorian ones. */
const ISLAMIC_OFFSET = 579;

function yearsGained(years: number, cycle: number): number {
  if (years >= 0) return 2 * truncDiv(years, cycle) + (years % cycle >= cycle >> 1 ? 1 : 0);
  const back = (years + 1) | 0;
  return 2 * (truncDiv(back, cycle) - 1) + ((-back | 0) % cycle <= cycle >> 1 ? 1 : 0);
}

function fixedOffset(type: string): number {
  return Object.hasOwn(OFFSETS, type) ? OFFSETS[type] : 0;
}

export function toRelatedYear(type: string, extendedYear: number): number {
  if (!ISLAMIC_TYPES.includes(type)) return (extendedYear + fixedOffset(type)) | 0;
  return (extendedYear + ISLAMIC_OFFSET - yearsGained(extendedYear - 1397, 67)) | 0;
}

export function fromRelatedYear(type: string, relatedYear: number): number {
  if (!ISLAMIC_TYPES.includes(type)) return (relatedYear - fixedOffset(type)) | 0;
  return (relatedYear - ISLAMIC_OFFSET + yearsGained(relatedYear - 1977, 65)) | 0;
}
