import DANGI_YEARS from '../../../data/icu/dangi.json';
import { Lunisolar } from '../../core/icu-calendar/lunisolar';
import { hooks } from '../../pitfalls/hooks';
import type { DateLike } from '../../util/date';
import { type Overloads, initialize, zoneAndLocale } from './calendar-arguments';
import { ChineseCalendar } from './chinese-calendar';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS: Overloads = { name: 'DangiCalendar', takesDate: true, fieldLists: [] };

const DANGI = /* @__PURE__ */ new Lunisolar({
  type: 'dangi',
  gregorianOffset: -2333,
  years: DANGI_YEARS,
  meridian: (year) => (year >= 1912 ? 9 : year === 1897 ? 7 : 8),
});

/** Korea's form of the Chinese calendar. ICU marks the class internal: prefer `Calendar.getInstance`. */
export class DangiCalendar extends ChineseCalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.DangiCalendar';

  /**
   * Set to an instant, or to now.
   * @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=dangi`.
   */
  constructor(date?: DateLike);
  /** @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=dangi`. */
  constructor(zone: TimeZone, locale: ULocale);
  constructor(...args: unknown[]) {
    super(...zoneAndLocale(OVERLOADS, args));
    initialize(this, OVERLOADS, args);
    hooks.watcher?.constructed(this, args);
  }

  /** @internal */
  protected override get lunisolar(): Lunisolar {
    return DANGI;
  }

  /** `dangi`. */
  override getType(): string {
    return 'dangi';
  }
}
