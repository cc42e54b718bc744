/**
 * `java.sql.Date`, `Time` and `Timestamp`.
 * @module jvm-dates/sql
 */
// What these classes inherit needs the services that the main entry point supplies.
import '../providers';
import { makeWatchable } from '../pitfalls/hooks';
import { Date } from './date';
import { Time } from './time';
import { Timestamp } from './timestamp';

makeWatchable(Date, Time, Timestamp);

export { Date, Date as SqlDate, Time, Timestamp };
