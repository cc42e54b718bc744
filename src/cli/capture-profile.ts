import { InputError } from '../golden/input-error';
import type { Jvm } from '../golden/jvm/launch';
import {
  CAPTURED,
  type CapturedProfile,
  PROFILE_FORMAT,
  PROFILE_VERSION,
  checksumOf,
} from '../profile/captured-profile';
import { learnTable } from '../profile/store/locale-tables';
import { packSection } from '../profile/store/pack-section';
import { ValueGraph } from '../profile/store/value-graph';
import { packZoneDatabase } from '../profile/zone-database-packing';
import { type CaptureOptions, captureData } from './capture-data';
import { probeJvm } from './capture-switches';

/** Everything that a profile file holds. The same JVM and options give the same result. */
export async function captureProfile(
  jvm: Jvm,
  options: Omit<CaptureOptions, 'sections'>,
): Promise<CapturedProfile> {
  const probed = await probeJvm(jvm);
  options.onProgress?.('switches', 1);
  const { languages, zones, sections } = await captureData(jvm, new ValueGraph(), options);
  if (zones === undefined) throw new InputError(`"${jvm.java}" reported no time zones.`);

  const captured = new Set([...sections.values()].flat().map(({ language }) => language));
  const packed = Array.from(sections, ([section, observations]) => [
    section,
    packSection(new Map([[CAPTURED, learnTable(observations)]])),
  ]);
  const data = {
    only: options.languages ? languages.filter((code) => captured.has(code)).join(' ') : null,
    zones: packZoneDatabase(zones),
    sections: Object.fromEntries(packed),
  };
  return {
    format: PROFILE_FORMAT,
    version: PROFILE_VERSION,
    ...probed,
    languages: languages.join(' '),
    checksum: checksumOf(data),
    data,
  };
}
