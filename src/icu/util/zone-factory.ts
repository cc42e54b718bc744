/** Making zones from IDs. */
import { parseCustomZone } from '../../core/icu-zone/custom-id';
import { type OlsonRules, olsonRulesOf } from '../../core/icu-zone/olson-rules';
import type { ZoneHistory } from '../../core/zone/zone-history';
import { TimeZone as JdkTimeZone } from '../../util/time-zone';
import { JavaTimeZone, TimeZoneAdapter } from './jdk-zones';
import { OlsonTimeZone } from './olson-time-zone';
import { SimpleTimeZone } from './simple-time-zone';
import { TimeZone, type ZoneFactory } from './time-zone';
import { canonicalSystemId, zoneDatabase } from './zone-catalog';

const rulesByHistory = /* @__PURE__ */ new WeakMap<ZoneHistory, OlsonRules>();

function fromDatabase(id: string): TimeZone | null {
  const history = zoneDatabase().history(id);
  if (history === undefined) return null;
  if (!rulesByHistory.has(history)) rulesByHistory.set(history, olsonRulesOf(history));
  return new OlsonTimeZone(id, rulesByHistory.get(history) as OlsonRules);
}

function fromJdk(id: string): TimeZone | null {
  const known = JdkTimeZone.getAvailableIDs();
  const jdkId = [id, canonicalSystemId(id)].find((name) => name !== null && known.includes(name));
  return jdkId ? new JavaTimeZone(JdkTimeZone.getTimeZone(jdkId), id) : null;
}

function fromOffset(id: string): TimeZone | null {
  const custom = parseCustomZone(id);
  return custom && new SimpleTimeZone(custom.offset, custom.id);
}

function jdkCounterpart(zone: TimeZone): JdkTimeZone {
  if (zone instanceof JavaTimeZone) return zone.unwrap();
  if (zone instanceof OlsonTimeZone) {
    for (const id of [zone.getID(), TimeZone.getCanonicalID(zone.getID())]) {
      const counterpart = JdkTimeZone.getTimeZone(id as string);
      if (counterpart.getID() === id) return counterpart;
    }
  }
  return new TimeZoneAdapter(zone);
}

export const builtInZones: ZoneFactory = {
  create: (id, wantsJdk) => (wantsJdk ? fromJdk(id) : fromDatabase(id)) ?? fromOffset(id),
  setJdkDefault: (zone) => JdkTimeZone.setDefault(jdkCounterpart(zone)),
};
