export * from './core/exceptions';
export * from './exports/locales';
export * from './exports/zones';
export * from './exports/calendars';
export * from './exports/date-formats';
export * from './exports/messages';
export * from './exports/diagnostics';
