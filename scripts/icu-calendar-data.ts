/** Writes the zone and calendar files of data/icu from the running ICU4J. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ICU_JAR, ROOT, compileSources, referenceJvm } from '../compat-tests/harness/java';
import { type CapturedZones, packZoneDatabase } from '../src/profile/zone-database-packing';

interface ZoneFacts {
  readonly canonical: string;
  readonly region: string | null;
  readonly windows: string | null;
  readonly equivalents: readonly string[];
}

interface IcuZones extends CapturedZones {
  readonly facts: Readonly<Record<string, ZoneFacts>>;
  readonly windows: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

const PROGRAMS = ['CaptureIcuZones', 'CaptureIcuCalendars'];

function run(program: string): unknown {
  const classes = compileSources(PROGRAMS.map((name) => join(ROOT, 'jvm/icu', `${name}.java`)));
  const { java, flags = [] } = referenceJvm('icu');
  const args = [...flags, '-cp', [classes, ICU_JAR].join(delimiter), program];
  return JSON.parse(execFileSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 26 }));
}

/** Zones are referred to by their place among the sorted IDs. */
function packFacts({ facts, windows }: IcuZones): object {
  const ids = Object.keys(facts).sort();
  const all = ids.map((id) => facts[id]);
  const windowsIds = Object.keys(windows);
  const groups = new Set(
    all.map(({ equivalents }) => equivalents.map((id) => ids.indexOf(id)).join()),
  );
  groups.delete('');
  return {
    canonical: Object.fromEntries(
      all.map(({ canonical }, i) => [i, ids.indexOf(canonical)]).filter(([i, to]) => i !== to),
    ),
    regions: all.map(({ region }) => region ?? '').join(' '),
    equivalents: [...groups].map((group) => group.split(',').map(Number)),
    windowsIds,
    windowsIdOf: all.map((zone) => windowsIds.indexOf(zone.windows ?? '')),
    windowsZones: Object.values(windows).map((zones) =>
      Object.fromEntries(Object.entries(zones).map(([region, id]) => [region, ids.indexOf(id)])),
    ),
  };
}

const zones = run('CaptureIcuZones') as IcuZones;
const files = {
  zones: packZoneDatabase(zones),
  'zone-facts': packFacts(zones),
  ...(run('CaptureIcuCalendars') as object),
};
mkdirSync(join(ROOT, 'data/icu'), { recursive: true });
for (const [name, content] of Object.entries(files)) {
  writeFileSync(join(ROOT, 'data/icu', `${name}.json`), `${JSON.stringify(content)}\n`);
}
