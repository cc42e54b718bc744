import 'jvm-dates/profile/compat';
import 'jvm-dates/profile/jdk17';
import 'jvm-dates/profile/jdk25';
import { Locale, TimeZone } from 'jvm-dates';
import { element, find } from './dom';
import { PROFILES } from './inputs';
import { LOCALE_TAGS } from './locales';
import { startPatterns } from './patterns';
import { startStepper } from './stepper';
import { startZones } from './zones';

// The visitor's own locale may be one whose data is not loaded.
Locale.setDefault(Locale.US);

for (const select of document.querySelectorAll('select[name=locale]')) {
  for (const value of LOCALE_TAGS) {
    const language = Locale.forLanguageTag(value).getDisplayLanguage();
    select.append(element('option', { value }, `${value} (${language})`));
  }
}
for (const select of document.querySelectorAll('select[name=profile]')) {
  select.append(...PROFILES.map(({ name }) => element('option', {}, name)));
}
find(document, '#zone-ids').append(
  ...TimeZone.getAvailableIDs().map((value) => element('option', { value })),
);

startPatterns(find(document, '#patterns'));
startStepper(find(document, '#stepper'));
startZones(find(document, '#zones'));
