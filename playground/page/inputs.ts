/** Reads a part's controls, and says which one is wrong. */
import {
  type Date,
  Integer,
  Locale,
  ParsePosition,
  type ProfileName,
  SimpleDateFormat,
  TimeZone,
  useProfile,
} from 'jvm-dates';
import { quoted } from '../../src/golden/visible';
import { control } from './dom';
import { loadLocale } from './locales';

export const PROFILES: readonly { name: ProfileName; title: string }[] = [
  { name: 'jdk25', title: 'JDK 25' },
  { name: 'jdk17', title: 'JDK 17' },
  { name: 'compat', title: "JDK 17, Java 8's locale data" },
];

export class BadInput extends Error {
  constructor(
    readonly input: HTMLElement,
    message: string,
  ) {
    super(message);
  }
}

export function useChosenProfile(part: HTMLElement): void {
  useProfile(control(part, 'profile').value as ProfileName);
}

export async function readLocale(part: HTMLElement): Promise<Locale> {
  const input = control(part, 'locale');
  const tag = input.value;
  return loadLocale(tag).catch(() => {
    throw new BadInput(input, `The data for ${tag} did not load. Is the server still running?`);
  });
}

/** The zone as the profile in use has it. */
export function readZone(part: HTMLElement): TimeZone {
  const input = control(part, 'zone');
  const id = input.value.trim();
  const zone = TimeZone.getTimeZone(id);
  if (zone.getID() !== 'GMT' || /^GMT0?$/.test(id)) return zone;
  throw new BadInput(
    input,
    `${quoted(id)} is not a zone ID, so Java would silently use GMT. Try Europe/Berlin or GMT+05:30.`,
  );
}

export function readInstant(part: HTMLElement): Date {
  const input = control(part, 'instant');
  const text = input.value.trim();
  // `S` counts milliseconds, so a shorter fraction would be misread.
  const fraction = /\.\d{3}(?!\d)/.test(text) ? '.SSS' : '';
  const format = new SimpleDateFormat(`yyyy-MM-dd'T'HH:mm:ss${fraction}XXX`, Locale.US);
  format.setLenient(false);
  const position = new ParsePosition(0);
  const date = format.parse(text, position);
  if (date !== null && position.getIndex() === text.length && /^\d{4}-/.test(text)) return date;
  throw new BadInput(
    input,
    `${quoted(text)} is not an instant. Write one like 2024-03-10T07:00:00Z or 2024-03-10T08:00:00.000+01:00.`,
  );
}

export function readInteger(
  input: HTMLInputElement,
  least: number = Integer.MIN_VALUE,
  most: number = Integer.MAX_VALUE,
): number {
  const text = input.value.trim();
  const value = Number(text);
  if (/^[+-]?\d+$/.test(text) && value >= least && value <= most) return value | 0;
  throw new BadInput(input, `${quoted(text)} is not a whole number from ${least} to ${most}.`);
}
