/** js-joda's zone classes and clock, with factories on the profile's tz database and default zone. */
import * as joda from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import { shortIds } from '../../core/zone/short-ids';
import { checkInt, overloadError } from '../../lang/checks';
import { currentProfile } from '../../profile/profile';
import { checkAccessor, checkOffset, checkText, checkZoneId, checker } from '../temporal/arguments';
import { offsetFrom } from '../temporal/iso-values';
import { zoneFrom } from '../temporal/queries';
import { SystemClock } from '../zone/clock';
import { fixedClock, offsetClock, tickClock } from '../zone/derived-clocks';
import { HistoryRules, type Timeline, fixedRules } from '../zone/history-rules';
import { ZoneOffsetTransitionRule } from '../zone/transition-rule';
import {
  defaultZoneId,
  offsetOfId,
  offsetOfSeconds,
  prefixedOffset,
  regionRules,
  zoneIdOf,
} from '../zone/zone-ids';
import { a, checkedFactories } from './checked-factories';
import { withStatics } from './facade';

const checkAliases = checker<ReadonlyMap<string, string>>(
  'a Map',
  'aliasMap',
  (value) => value instanceof Map,
);
const availableIds = (): Set<string> => new Set(currentProfile().zones.ids);

/** A region or an offset. Regions come from the profile's tz database. */
export type ZoneId = joda.ZoneId;
export const ZoneId = withStatics(joda.ZoneId, {
  /** The three-letter IDs of `TimeZone`, for the second argument of `of`. */
  get SHORT_IDS(): ReadonlyMap<string, string> {
    return new Map(shortIds(currentProfile().switches.estIsRegion));
  },
  /** The zone of `TimeZone.getDefault()`. */
  systemDefault: defaultZoneId,
  /** Every region's ID. */
  getAvailableZoneIds: availableIds,
  /** The zone with an ID, which `aliasMap` may first replace. */
  of(zoneId: string, aliasMap?: ReadonlyMap<string, string>): joda.ZoneId {
    checkText(zoneId, 'ZoneId.of', 'zoneId');
    const alias = aliasMap === undefined ? null : checkAliases(aliasMap, 'ZoneId.of').get(zoneId);
    return zoneIdOf(alias ?? zoneId, currentProfile());
  },
  /** An offset, with `GMT`, `UTC`, `UT` or nothing before it in its ID. */
  ofOffset(prefix: string, offset: joda.ZoneOffset): joda.ZoneId {
    checkText(prefix, 'ZoneId.ofOffset', 'prefix');
    checkOffset(offset, 'ZoneId.ofOffset');
    if (['', 'GMT', 'UTC', 'UT'].includes(prefix)) return prefixedOffset(prefix, offset);
    throw new IllegalArgumentException(`prefix should be GMT, UTC or UT, is: ${prefix}`);
  },
  /** A value's zone, or else its offset. */
  from: (temporal: joda.TemporalAccessor): joda.ZoneId =>
    zoneFrom(checkAccessor(temporal, 'ZoneId.from', '?temporal')),
});

/** js-joda's fixed offset from UTC. */
export type ZoneOffset = joda.ZoneOffset;
export const ZoneOffset = withStatics(joda.ZoneOffset, {
  ...checkedFactories(joda.ZoneOffset, {
    ofHours: [{ hours: a.int }],
    ofHoursMinutes: [{ hours: a.int, minutes: a.int }],
    ofHoursMinutesSeconds: [{ hours: a.int, minutes: a.int, seconds: a.int }],
  }),
  of: (offsetId: string): joda.ZoneOffset =>
    offsetOfId(checkText(offsetId, 'ZoneOffset.of', 'offsetId')),
  ofTotalSeconds: (totalSeconds: number): joda.ZoneOffset =>
    offsetOfSeconds(checkInt(totalSeconds, 'ZoneOffset.ofTotalSeconds', 'totalSeconds')),
  from: (temporal: joda.TemporalAccessor): joda.ZoneOffset =>
    offsetFrom(checkAccessor(temporal, 'ZoneOffset.from')),
  systemDefault: defaultZoneId,
});

function listOf<T>(type: { prototype: T; name: string }, list: unknown, name: string): T[] {
  const isListOf = (value: unknown): boolean =>
    Array.isArray(value) && value.every((item) => item instanceof (type as unknown as new () => T));
  return checker<T[]>(`an array of ${type.name}`, name, isListOf)(list, 'ZoneRules.of');
}

function timelineOf(
  base: joda.ZoneOffset,
  transitions: readonly joda.ZoneOffsetTransition[],
): Timeline {
  return {
    times: transitions.map((transition) => transition.toEpochSecond()),
    offsets: [base, ...transitions.map((transition) => transition.offsetAfter())].map((offset) =>
      offset.totalSeconds(),
    ),
  };
}

function rulesOf(offset: joda.ZoneOffset): joda.ZoneRules;
function rulesOf(
  baseStandardOffset: joda.ZoneOffset,
  baseWallOffset: joda.ZoneOffset,
  standardOffsetTransitionList: readonly joda.ZoneOffsetTransition[],
  transitionList: readonly joda.ZoneOffsetTransition[],
  lastRules: readonly ZoneOffsetTransitionRule[],
): joda.ZoneRules;
function rulesOf(...args: unknown[]): joda.ZoneRules {
  const method = 'ZoneRules.of';
  if (args.length === 1) return fixedRules(checkOffset(args[0], method));
  if (args.length !== 5) throw overloadError(method, args);
  const [baseStandard, baseWall] = ['baseStandardOffset', 'baseWallOffset'].map((name, index) =>
    checkOffset(args[index], method, name),
  );
  const standard = timelineOf(
    baseStandard,
    listOf(joda.ZoneOffsetTransition, args[2], 'standardOffsetTransitionList'),
  );
  const wall = timelineOf(baseWall, listOf(joda.ZoneOffsetTransition, args[3], 'transitionList'));
  const lastRules = listOf(ZoneOffsetTransitionRule, args[4], 'lastRules');
  if (lastRules.length > 16) throw new IllegalArgumentException('Too many transition rules');
  return new HistoryRules(
    wall,
    standard,
    lastRules.map(({ rule }) => rule),
  );
}

/** How a zone's offset varies. */
export type ZoneRules = joda.ZoneRules;
export const ZoneRules = withStatics(joda.ZoneRules, { of: rulesOf });

/** The profile's tz database. */
export const ZoneRulesProvider = Object.freeze({
  /** Every region's ID. */
  getAvailableZoneIds: availableIds,
  /** A region's rules. The second argument, about caching, has no effect. */
  getRules: (zoneId: string, _forCaching?: boolean): joda.ZoneRules =>
    regionRules(checkText(zoneId, 'ZoneRulesProvider.getRules', 'zoneId'), currentProfile()),
  /** A region's rules, under the database's version. */
  getVersions(zoneId: string): Map<string, joda.ZoneRules> {
    const profile = currentProfile();
    return new Map([
      [
        profile.zones.version,
        regionRules(checkText(zoneId, 'ZoneRulesProvider.getVersions', 'zoneId'), profile),
      ],
    ]);
  },
});

const ticking = (method: string, zone: joda.ZoneId, millis: number): joda.Clock =>
  tickClock(new SystemClock(checkZoneId(zone, method)), joda.Duration.ofMillis(millis));

/** What a subclass inherits, so that it need write only what Java asks for. */
export declare abstract class PortedClock extends joda.Clock {
  zone(): joda.ZoneId;
  millis(): number;
  equals(other: unknown): boolean;
}

/** A source of the present. A subclass needs `getZone`, `withZone` and `instant`. */
export type Clock = joda.Clock;
export const Clock = withStatics(joda.Clock as typeof PortedClock, {
  /** The system's clock, in the zone of `TimeZone.getDefault()`. */
  systemDefaultZone: (): joda.Clock => new SystemClock(defaultZoneId()),
  systemUTC: (): joda.Clock => new SystemClock(joda.ZoneOffset.UTC),
  system: (zone: joda.ZoneId): joda.Clock => new SystemClock(checkZoneId(zone, 'Clock.system')),
  /** A clock that stands still. */
  fixed: fixedClock,
  /** A clock that is ahead of another by a duration. */
  offset: offsetClock,
  /** A clock that shows another's time, rounded down to a multiple of a duration. */
  tick: tickClock,
  /** The system's clock in whole milliseconds. */
  tickMillis: (zone: joda.ZoneId): joda.Clock => ticking('Clock.tickMillis', zone, 1),
  /** The system's clock in whole seconds. */
  tickSeconds: (zone: joda.ZoneId): joda.Clock => ticking('Clock.tickSeconds', zone, 1000),
  /** The system's clock in whole minutes. */
  tickMinutes: (zone: joda.ZoneId): joda.Clock => ticking('Clock.tickMinutes', zone, 60_000),
});
