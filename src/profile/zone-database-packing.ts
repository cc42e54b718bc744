import type { ZoneHistory } from '../core/zone/zone-history';
import { packHistory } from '../core/zone/zone-packing';
import type { ZoneDatabaseData } from './zone-database';

/** What the Java class `ZoneCapture` reports. */
export interface CapturedZones {
  readonly version: string;
  readonly zones: Readonly<Record<string, ZoneHistory>>;
}

export function packZoneDatabase({ version, zones }: CapturedZones): ZoneDatabaseData {
  const idsByHistory = new Map<string, string[]>();
  for (const id of Object.keys(zones).sort()) {
    const packed = packHistory(zones[id]);
    idsByHistory.set(packed, [...(idsByHistory.get(packed) ?? []), id]);
  }
  return {
    version,
    names: [...idsByHistory.values()].map((ids) => ids.join(' ')),
    histories: [...idsByHistory.keys()],
  };
}
