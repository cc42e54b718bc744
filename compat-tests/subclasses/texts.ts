import { hashString } from '../../src/core/integers';
import type { ScriptClass } from '../../src/golden/script/script-class';
import type { AttributedCharacterIterator } from '../../src/text/attributed-character-iterator';

import type { Calendar } from '../../src/util/calendar';

/** The twin of Texts.java. */
const Texts = {
  join: (parts: string[]): string => parts.map(String).join(''),
  edit(text: string, at: number, removed: number, added: string): string {
    const start = at % (text.length + 1);
    return text.slice(0, start) + added + text.slice(start + removed);
  },
  upTo: (text: string, mark: string): string => text.split(mark)[0],
  upper: (text: string): string => text.toUpperCase(),
  lower: (text: string): string => text.toLowerCase(),
  setTo(calendar: Calendar, millis: number): Calendar {
    calendar.setTimeInMillis(millis);
    return calendar;
  },
  digest: (locales: object[]): string =>
    `${locales.length} ${locales.reduce((sum: number, locale) => (sum + hashString(String(locale))) | 0, 0)}`,
  runs(iterator: AttributedCharacterIterator): unknown[] {
    const runs = [];
    for (iterator.first(); iterator.getIndex() < iterator.getEndIndex();) {
      runs.push(iterator.getRunLimit(), iterator.getAttributes());
      iterator.setIndex(iterator.getRunLimit());
    }
    return runs;
  },
};

export const textsClass: ScriptClass = { javaName: 'subclasses.Texts', type: Texts };
