/** Metazones: the groups of zones, such as America_Eastern, that share their names for a time. */
import { BoundedCache } from '../bounded-cache';
import { entryOf } from '../icu-locale/tables';
import type { Int64 } from '../integers';
import { MINUTE_MILLIS } from '../millis';
import { FORMAT_TABLES } from './tables';

interface Membership {
  readonly metazone: string;
  readonly from: number;
  readonly until: number;
}

/** One without dates runs from 1970 to the last minute of 9999. */
const LAST_MINUTE = 4_223_371_679;

const memberships = /* @__PURE__ */ new BoundedCache(1024, (zoneId: string): Membership[] =>
  (entryOf(FORMAT_TABLES.metazones, zoneId)?.split('|') ?? []).map((span) => {
    const [metazone, from = 0, until = LAST_MINUTE] = span.split(' ');
    return { metazone, from: Number(from) * MINUTE_MILLIS, until: Number(until) * MINUTE_MILLIS };
  }),
);

/** `zoneId` is canonical. */
export function metazoneAt(zoneId: string, time: Int64): string | undefined {
  return memberships.get(zoneId).find(({ from, until }) => from <= time && time < until)?.metazone;
}

export function metazonesOf(zoneId: string): Set<string> {
  return new Set(memberships.get(zoneId).map(({ metazone }) => metazone));
}

/** The zone that a metazone's name means in a region. */
export function referenceZone(metazone: string, region: string): string | undefined {
  const zones = entryOf(FORMAT_TABLES.metazoneZones, metazone);
  return zones && (entryOf(zones, region) ?? zones['001']);
}
