/** `com.ibm.icu.text`. Loading it gives ICU's calendars and zones their formats. */
import { makeWatchable } from '../../pitfalls/hooks';
import '../util';
import { calendarFormats, zoneNames } from '../util/text-services';
import { dateFormatMakers } from './date-format';
import { DateFormatSymbols } from './date-format-symbols';
import { DateTimePatternGenerator } from './date-time-pattern-generator';
import { zoneDisplayName } from './engine/print-zone';
import { joiningPattern, stylePattern } from './engine/styles';
import { RelativeDateFormat } from './relative-date-format';
import { SimpleDateFormat } from './simple-date-format';
import { TimeZoneNames } from './time-zone-names';

export { IllformedLocaleException } from '../util/u-locale-builder';
export { DateFormat, type Formattable } from './date-format';
export { DisplayContext } from './display-context';
export * from './messages';
export { Output, TimeZoneFormat } from './time-zone-format';
export { TimeZoneNames } from './time-zone-names';
export { UResourceTypeMismatchException } from './resource-exception';
export { UFormat } from './u-format';
export { DateFormatSymbols, DateTimePatternGenerator, SimpleDateFormat };

calendarFormats.supply({
  stylePattern: (calendar, dateStyle, timeStyle, locale) =>
    stylePattern(locale, calendar.getType(), dateStyle, timeStyle),
  create: SimpleDateFormat.getInstance,
  symbols: (calendar, locale) => new DateFormatSymbols(calendar, locale),
  joiningPattern: (calendar, locale, dateStyle, atTime) =>
    joiningPattern(locale, calendar.getType(), dateStyle, atTime),
});

makeWatchable(SimpleDateFormat, RelativeDateFormat, DateFormatSymbols);
makeWatchable(DateTimePatternGenerator, TimeZoneNames);

zoneNames.supply({ displayName: zoneDisplayName });

dateFormatMakers.supply({
  relative: (...args) => new RelativeDateFormat(...args),
  forSkeleton: (skeleton, locale) =>
    new SimpleDateFormat(
      DateTimePatternGenerator.getInstance(locale).getBestPattern(skeleton),
      locale,
    ),
});
