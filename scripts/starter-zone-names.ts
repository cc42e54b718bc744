import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../compat-tests/harness/java';
import { makeLocaleId } from '../src/core/locale/locale-id';
import { DEFAULT_PROFILE } from '../src/profile/manifest';
import { shippedProfile } from '../src/profile/profile';
import {
  type StarterZoneNames,
  offsetNames,
  starterZones,
  unpackRows,
} from '../src/profile/starter-zone-names';
import { LocaleSection } from '../src/profile/store/locale-section';
import type { ZoneDatabaseData } from '../src/profile/zone-database';
import { zoneStrings } from '../src/profile/zone-names';
import { byHash } from '../src/profile/zone-order';

type Rows = Readonly<Record<string, string>>;

/** Made from the shipped zone names and the latest tz database, so it follows either's refresh. */
export function starterZoneNames(): StarterZoneNames {
  const profile = shippedProfile(DEFAULT_PROFILE);
  const section = new LocaleSection<{ names: Rows; order: string }>('zoneNames');
  const [rootId, englishId] = ['', 'en'].map((language) => makeLocaleId(language, '', '', ''));
  const [root, english] = [rootId, englishId].map((id) => section.get(profile, id));
  const path = join(ROOT, 'data/tzdb/latest.json');
  const database = JSON.parse(readFileSync(path, 'utf8')) as ZoneDatabaseData;
  const listed = new Set(database.names.join(' ').split(' '));
  const otherIds = Object.keys({ ...root.names, ...english.names })
    .filter((id) => !listed.has(id))
    .join(' ');
  const zones = starterZones(database, otherIds);
  return {
    otherIds,
    root: packRows(root.names, zones),
    english: packRows(english.names, zones),
    rootOrder: runsOf(
      zoneStrings(profile, rootId).map(([id]) => id),
      zones.map(([id]) => id).sort(byHash),
    ),
    englishOrder: english.order,
  };
}

export function writeStarterZoneNames(): void {
  const text = `${JSON.stringify(starterZoneNames())}\n`;
  writeFileSync(join(ROOT, 'data/starter/zoneNames.json'), text);
}

function packRows(rows: Rows, zones: [string, string?][]): string {
  let before: string[] = [];
  const packed = zones.map(([id, history]) => {
    if (!(id in rows)) return '-';
    const [standard, daylight] = offsetNames(history);
    const names = rows[id].replaceAll(standard, '<').replaceAll(daylight, '>').split('|');
    const stem = names[0].replace(/( Standard)? Time$| \(\+0\)$/, '');
    const rest = names.map((name, at) => {
      if (at % 2 === 0) return name.replace(stem, '$$');
      return name === names[1] ? '=' : name;
    });
    const parts = [stem, names[1], rest.join('|')];
    const changed = parts.map((part, at) => (part === before[at] ? '' : part));
    before = parts;
    return changed.join('~').replace(/~+$/, '');
  });
  const text = packed.join(';');
  if (Object.entries(unpackRows(text, zones)).some(([id, row]) => row !== rows[id]))
    throw new Error('A zone name has a character that the starter reserves');
  return text;
}

function runsOf(order: readonly string[], sorted: readonly string[]): string {
  const runs: string[] = [];
  for (let at = 0, end = 0; at < order.length;) {
    const start = sorted.indexOf(order[at]);
    let length = 1;
    while (at + length < order.length && order[at + length] === sorted[start + length]) length++;
    runs.push(`${start - end}${length === 1 ? '' : `:${length}`}`);
    at += length;
    end = start + length;
  }
  return runs.join();
}
