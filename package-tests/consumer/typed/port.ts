import { Locale, SimpleDateFormat } from 'jvm-dates';
import { PATTERN, deadline, japanese, today } from './clock';

export const format = new SimpleDateFormat(PATTERN, Locale.US);
export const isEarly = today().before(deadline);
export const isEarlyInJapan = japanese().before(deadline);
