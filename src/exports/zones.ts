import { Date } from '../util/date';
import { dateAt } from '../util/time-zone';

dateAt.supply((millis) => new Date(millis));

export { Date, Date as JavaDate };
export type { DateLike } from '../util/date';
export { SimpleTimeZone } from '../util/simple-time-zone';
export { TimeZone } from '../util/time-zone';
export { TimeUnit } from '../util/time-unit';
export { Integer } from '../lang/integer';
export { Long } from '../lang/long';
export { System } from '../lang/system';
