import type { ScriptClass } from '../../src/golden/script/script-class';
import { DateFormatSymbols } from '../../src/text/date-format-symbols';
import { DateTimeFormatter, TextStyle, ZoneId } from '../../src/time';
import type { Locale } from '../../src/util/locale';

/** The twin of ZoneNameReader.java. */
const ZoneNameReader = {
  readAll(locale: Locale, isLong: boolean): string[] {
    const lines: string[] = [];
    const names = new Set<string>();
    for (const id of [...ZoneId.getAvailableZoneIds()].sort()) {
      const name = ZoneId.of(id).getDisplayName(isLong ? TextStyle.FULL : TextStyle.SHORT, locale);
      names.add(name);
      lines.push(`${id} ${name}`);
    }
    for (const row of DateFormatSymbols.getInstance(locale).getZoneStrings()) {
      for (let i = isLong ? 1 : 2; i < row.length; i += 2) names.add(row[i]);
    }
    const formatter = DateTimeFormatter.ofPattern(isLong ? 'zzzz' : 'z', locale);
    for (const name of [...names].sort()) {
      try {
        lines.push(`${name} ${ZoneId.from(formatter.parse(name)).id()}`);
      } catch (unreadable) {
        lines.push((unreadable as Error).message);
      }
    }
    return lines;
  },
};

export const ZONE_NAME_READER: ScriptClass = {
  javaName: 'subclasses.ZoneNameReader',
  type: ZoneNameReader,
};
