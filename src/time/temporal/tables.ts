/** java.time's tables that are the same in every locale, as TimeTableSection.java captures them. */
import type { Profile } from '../../profile/profile';
import { timeTables } from '../../profile/starters';
import { LocaleSection } from '../../profile/store/locale-section';

export interface HijrahTable {
  readonly firstYear: number;
  readonly firstEpochDay: number;
  /** One character a month: its length less 28. */
  readonly months: string;
}

interface TimeTables {
  readonly hijrah: HijrahTable;
  readonly zonesOfNames: Readonly<
    Partial<Record<string, Readonly<Partial<Record<string, string>>>>>
  >;
}

const section = new LocaleSection<TimeTables>('timeTables', timeTables);

export function hijrahTable(profile: Profile): HijrahTable {
  return section.get(profile).hijrah;
}

/** The zone that the names of `zoneId` parse as: one stands for all that share them. */
export function zoneOfName(profile: Profile, zoneId: string, country: string): string {
  const { zonesOfNames } = section.get(profile);
  const usual = zonesOfNames['']?.[zoneId] ?? zoneId;
  const local = /^[A-Z]{2}$/.test(country) ? zonesOfNames[country] : undefined;
  return local?.[zoneId] ?? local?.[usual] ?? usual;
}
