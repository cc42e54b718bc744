/** The three-letter IDs that Java accepts beside the tz database's own. */

const REGIONS: Readonly<Record<string, string>> = {
  ACT: 'Australia/Darwin',
  AET: 'Australia/Sydney',
  AGT: 'America/Argentina/Buenos_Aires',
  ART: 'Africa/Cairo',
  AST: 'America/Anchorage',
  BET: 'America/Sao_Paulo',
  BST: 'Asia/Dhaka',
  CAT: 'Africa/Harare',
  CNT: 'America/St_Johns',
  CST: 'America/Chicago',
  CTT: 'Asia/Shanghai',
  EAT: 'Africa/Addis_Ababa',
  ECT: 'Europe/Paris',
  IET: 'America/Indiana/Indianapolis',
  IST: 'Asia/Kolkata',
  JST: 'Asia/Tokyo',
  MIT: 'Pacific/Apia',
  NET: 'Asia/Yerevan',
  NST: 'Pacific/Auckland',
  PLT: 'Asia/Karachi',
  PNT: 'America/Phoenix',
  PRT: 'America/Puerto_Rico',
  PST: 'America/Los_Angeles',
  SST: 'Pacific/Guadalcanal',
  VST: 'Asia/Ho_Chi_Minh',
};

let cached: readonly ReadonlyMap<string, string>[] | undefined;

/** Each short ID with its region or its `±hh:mm` offset, in the order that the JVM lists them. */
export function shortIds(estIsRegion: boolean): ReadonlyMap<string, string> {
  cached ??= [
    { EST: '-05:00', HST: '-10:00', MST: '-07:00' },
    { EST: 'America/Panama', HST: 'Pacific/Honolulu', MST: 'America/Phoenix' },
  ].map((disputed) => new Map(Object.entries({ ...disputed, ...REGIONS })));
  return cached[Number(estIsRegion)];
}
