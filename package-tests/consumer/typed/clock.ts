import { Calendar, Date } from 'jvm-dates';
import { JapaneseCalendar } from 'jvm-dates/icu';

export const PATTERN = 'YYYY-MM-dd';
export const today = () => Calendar.getInstance();
export const japanese = () => new JapaneseCalendar();
export const deadline = new Date(0);
