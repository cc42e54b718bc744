/**
 * `java.sql.Date`, `Time` and `Timestamp`.
 * @module jvm-dates/sql
 */
// What these classes inherit needs the services that the main entry point supplies.
import '../index';

export { Date, Date as SqlDate } from './date';
export { Time } from './time';
export { Timestamp } from './timestamp';
