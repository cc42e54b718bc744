/**
 * Root and English data of the default profile, for browsers. A bundle keeps only the sections
 * that its code reads.
 */
import packedZoneNames from '../../data/starter/zoneNames.json';
import latest from '../../data/tzdb/latest.json';
import { unpackZoneNames } from './starter-zone-names';

export const zoneNames = (): unknown => unpackZoneNames(packedZoneNames, latest);
export { default as calendarNames } from '../../data/starter/calendarNames.json';
export { default as dateTexts } from '../../data/starter/dateTexts.json';
export { default as week } from '../../data/starter/week.json';
export { default as weekByRegion } from '../../data/starter/weekByRegion.json';
export { default as numbers } from '../../data/starter/numbers.json';
export { default as timeTexts } from '../../data/starter/timeTexts.json';
export { default as timeTables } from '../../data/starter/timeTables.json';
