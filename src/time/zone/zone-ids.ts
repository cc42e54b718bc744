/** Zone IDs on the profile's tz database. js-joda's own provider is left alone. */
import * as joda from '@js-joda/core';
import { ZoneOffset } from '@js-joda/core';
import { hashString } from '../../core/integers';
import { shortIds } from '../../core/zone/short-ids';
import { hostZoneId } from '../../profile/host';
import { type Profile, currentProfile } from '../../profile/profile';
import { sharedDefaultZone } from '../../util/time-zone';
import { DateTimeException, ZoneRulesException } from '../exceptions';
import { obtain } from '../temporal/java-type';
import { fixedRules, rulesOfHistory } from './history-rules';

/** A zone that is no bare offset. It carries its rules, so js-joda's values never look them up. */
export class Region extends joda.ZoneId {
  static readonly javaName: string = 'java.time.ZoneRegion';

  readonly #rules: joda.ZoneRules;

  constructor(
    private readonly name: string,
    rules: joda.ZoneRules,
  ) {
    super();
    this.#rules = rules;
    Object.freeze(this);
  }

  id(): string {
    return this.name;
  }

  rules(): joda.ZoneRules {
    return this.#rules;
  }

  override hashCode(): number {
    return hashString(this.name);
  }
}

const MAX_SECONDS = 18 * 3600;

export function offsetOfSeconds(seconds: number): ZoneOffset {
  if (Math.abs(seconds) <= MAX_SECONDS) return ZoneOffset.ofTotalSeconds(seconds);
  throw new DateTimeException('Zone offset not in valid range: -18:00 to +18:00');
}

/** Where the minutes and the seconds start, by the length of an offset's ID. */
const OFFSET_LAYOUTS: Readonly<Partial<Record<number, readonly number[]>>> = {
  3: [1],
  5: [1, 3],
  6: [1, 4],
  7: [1, 3, 5],
  9: [1, 4, 7],
};

export function offsetOfId(given: string): ZoneOffset {
  if (given === 'Z') return ZoneOffset.UTC;
  const id = given.length === 2 ? `${given[0]}0${given[1]}` : given;
  const invalid = (reason: string): DateTimeException =>
    new DateTimeException(`Invalid ID for ZoneOffset, ${reason}: ${id}`);
  const starts = OFFSET_LAYOUTS[id.length];
  if (starts === undefined) throw invalid('invalid format');
  const [hours, minutes = 0, seconds = 0] = starts.map((start) => {
    if (start > 1 && starts[1] === 4 && id[start - 1] !== ':')
      throw invalid('colon not found when expected');
    if (!/^\d\d/.test(id.slice(start))) throw invalid('non numeric characters found');
    return Number(id.slice(start, start + 2));
  });
  if (id[0] !== '+' && id[0] !== '-') throw invalid('plus/minus not found when expected');
  const sign = id[0] === '-' ? -1 : 1;
  for (const [name, value, limit] of [
    ['hours', hours, 18],
    ['minutes', minutes, 59],
    ['seconds', seconds, 59],
  ] as const) {
    if (value > limit) {
      throw new DateTimeException(
        `Zone offset ${name} not in valid range: value ${sign * value} is not in the range -${limit} to ${limit}`,
      );
    }
  }
  return offsetOfSeconds(sign * (hours * 3600 + minutes * 60 + seconds) + 0);
}

/** `prefix` is empty, `UT`, `UTC` or `GMT`. */
export function prefixedOffset(prefix: string, offset: ZoneOffset): joda.ZoneId {
  if (prefix === '') return offset;
  return new Region(
    offset.totalSeconds() === 0 ? prefix : prefix + offset.id(),
    fixedRules(offset),
  );
}

export function zoneIdOf(id: string, profile: Profile): joda.ZoneId {
  if (id.length <= 1 || id[0] === '+' || id[0] === '-') return offsetOfId(id);
  const [, prefix, offset] = /^(UTC|GMT|UT)([+-].*)?$/s.exec(id) ?? [];
  if (prefix !== undefined) {
    const failure = (cause: unknown): Error =>
      new DateTimeException(`Invalid ID for offset-based ZoneId: ${id}`, cause);
    return prefixedOffset(
      prefix,
      offset === undefined ? ZoneOffset.UTC : obtain(() => offsetOfId(offset), failure),
    );
  }
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  return new Region(id, regionRules(id, profile));
}

export function regionRules(id: string, profile: Profile): joda.ZoneRules {
  const history = profile.zones.history(id);
  if (history === undefined) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
  return rulesOfHistory(history);
}

/** For a `TimeZone`'s ID, which can be one of the three-letter ones. */
export function zoneIdOfLegacy(id: string): joda.ZoneId {
  const profile = currentProfile();
  return zoneIdOf(shortIds(profile.switches.estIsRegion).get(id) ?? id, profile);
}

/** js-joda calls the host's zone SYSTEM, an ID that Java does not have. */
export function namedZone(zone: joda.ZoneId): joda.ZoneId {
  return zone === joda.ZoneId.SYSTEM ? zoneIdOfLegacy(hostZoneId()) : zone;
}

export function defaultZoneId(): joda.ZoneId {
  return sharedDefaultZone().toZoneId();
}
