/** Reads the text that zone-format.ts describes. */
import { IllegalArgumentException } from '../exceptions';
import {
  type Change,
  ECHO_DAYS,
  END,
  EXPLICIT,
  FINAL_DIGITS,
  LEADING_DIGITS,
  NEW_SAVINGS,
  NEW_STANDARD,
  NEW_TIME,
  NO_CHANGE,
  ON_SUNDAY,
  TOGGLED_SAVINGS,
  UNITS,
  standardBase,
  toggled,
} from './zone-format';
import { type AnnualRule, DAY_SECONDS, type ZoneHistory, nearestWeekday } from './zone-history';

class Reader {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  natural(): number {
    let leading = 0;
    while (this.#position < this.#text.length) {
      const digit = this.#text[this.#position++];
      const final = FINAL_DIGITS.indexOf(digit);
      if (final >= 0) return leading * FINAL_DIGITS.length + final;
      if (!LEADING_DIGITS.includes(digit)) break;
      leading = leading * LEADING_DIGITS.length + LEADING_DIGITS.indexOf(digit);
    }
    throw damaged();
  }

  signed(): number {
    return withSign(this.natural());
  }

  seconds(): number {
    const code = this.natural();
    return atMost(
      2 * DAY_SECONDS,
      withSign(Math.floor(code / UNITS.length)) * UNITS[code % UNITS.length],
    );
  }
}

function damaged(): IllegalArgumentException {
  return new IllegalArgumentException('The time zone data is damaged. Capture the profile again.');
}

function atMost(limit: number, value: number): number {
  if (Math.abs(value) <= limit) return value;
  throw damaged();
}

function withSign(code: number): number {
  return code % 2 === 0 ? code / 2 : -(code + 1) / 2;
}

export function unpackHistory(text: string): ZoneHistory {
  const reader = new Reader(text);
  const times: number[] = [];
  const standard = [reader.seconds()];
  const wall = [standard[0] + reader.seconds()];
  let beforeLast = NO_CHANGE;
  let last = NO_CHANGE;
  for (let i = 0, code; (code = reader.natural()) !== END; i++) {
    const flags = Math.max(code - EXPLICIT, 0);
    let day = beforeLast.day + ECHO_DAYS[code];
    if (flags & ON_SUNDAY) day = nearestWeekday(last.day, 1, false) + 7 * reader.natural();
    else if (code >= EXPLICIT) day = last.day + reader.signed();
    const savings = flags & TOGGLED_SAVINGS ? toggled(beforeLast.savings) : beforeLast.savings;
    const change: Change = {
      day,
      time: flags & NEW_TIME ? reader.seconds() : beforeLast.time,
      savings: flags & NEW_SAVINGS ? reader.seconds() : savings,
    };
    times.push(change.day * DAY_SECONDS + change.time - wall[i]);
    if (times[i] <= times[i - 1]) throw damaged();
    standard.push(
      flags & NEW_STANDARD ? standardBase(standard[i]) + reader.seconds() : standard[i],
    );
    wall.push(standard[i + 1] + change.savings);
    beforeLast = last;
    last = change;
  }
  const lastRules: AnnualRule[] = [];
  for (let count = reader.natural(); count > 0; count--) {
    lastRules.push(readRule(reader, standard[times.length]));
  }
  return { times, wall, standard, lastRules };
}

function readRule(reader: Reader, finalStandard: number): AnnualRule {
  return {
    month: atMost(11, reader.natural()),
    dayOfMonth: atMost(31, reader.signed()),
    dayOfWeek: atMost(7, reader.natural()),
    secondOfDay: reader.seconds(),
    clock: reader.natural(),
    standard: finalStandard + reader.seconds(),
    before: finalStandard + reader.seconds(),
    after: finalStandard + reader.seconds(),
  };
}
