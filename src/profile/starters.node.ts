/** Node reads English as it reads any other locale, so it has no starter data. */
export const calendarNames = undefined;
export const dateTexts = undefined;
export const week = undefined;
export const weekByRegion = undefined;
export const zoneNames = undefined;
export const timeTexts = undefined;
export const timeTables = undefined;
export const numbers = undefined;
