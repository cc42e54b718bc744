/** Adds Java's getters, enum members and display names to js-joda's classes. */
import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit } from '@js-joda/core';
import { enumConstant, type Enum } from '../../lang/enum';
import { identityHashCode } from '../../lang/objects';
import { currentProfile } from '../../profile/profile';
import type { Locale } from '../../util/locale';
import { IsoChronology, IsoEra } from '../chrono/iso';
import { TEXT_STYLES, displayName, regionalTextsOf } from '../format/locale-texts';
import { zoneDisplayName } from '../format/zone-names';
import { checkLocaleArgument, checkTextStyle } from '../temporal/arguments';
import { CHRONO_FIELD_NAMES, outerRange, unsupportedField } from '../temporal/fields';

import { fixedRules } from '../zone/history-rules';
import { namedZone } from '../zone/zone-ids';
import { addMissing } from './facade';

const DATE = 'year month monthValue dayOfMonth dayOfYear dayOfWeek';
const TIME = 'hour minute second nano';

/** Each is also given as `getX`. */
const GETTERS: readonly (readonly [{ prototype: object }, string])[] = [
  [joda.LocalDate, DATE],
  [joda.LocalTime, TIME],
  [joda.LocalDateTime, `${DATE} ${TIME}`],
  [joda.ZonedDateTime, `${DATE} ${TIME} offset zone`],
  [joda.OffsetDateTime, `${DATE} ${TIME} offset`],
  [joda.OffsetTime, `${TIME} offset`],
  [joda.Instant, 'epochSecond nano'],
  [joda.Duration, 'seconds nano'],
  [joda.Period, 'years months days'],
  [joda.Year, 'value'],
  [joda.YearMonth, 'year month monthValue'],
  [joda.MonthDay, 'month monthValue dayOfMonth'],
  [joda.Month, 'value'],
  [joda.DayOfWeek, 'value'],
  [joda.Clock, 'zone'],
  [joda.ZoneId, 'id'],
  [joda.ZoneOffset, 'totalSeconds'],
  [
    joda.ZoneRules,
    'offset validOffsets transition standardOffset daylightSavings transitions transitionRules',
  ],
  [
    joda.ZoneOffsetTransition,
    'instant dateTimeBefore dateTimeAfter offsetBefore offsetAfter duration',
  ],
  [joda.ValueRange, 'minimum largestMinimum smallestMaximum maximum'],
  [joda.TemporalAmount, 'units'],
  [joda.TemporalField, 'baseUnit rangeUnit'],
  [joda.TemporalUnit, 'duration'],
];

function addGetters(): void {
  for (const [{ prototype }, names] of GETTERS) {
    for (const name of names.split(' ')) {
      addMissing(prototype as Record<string, (...args: unknown[]) => unknown>, {
        [`get${name[0].toUpperCase()}${name.slice(1)}`](...args: unknown[]): unknown {
          return this[name](...args);
        },
      });
    }
  }
}

/** `ChronoField.name()` exists already, and gives `DayOfMonth` where Java gives `DAY_OF_MONTH`. */
function addEnumMembers(
  type: { prototype: object },
  javaName: string,
  names: readonly string[],
): void {
  const constants = names.map((name) => Reflect.get(type, name) as object);
  addMissing(type.prototype, {
    name(): string {
      return names[constants.indexOf(this)];
    },
    ordinal(): number {
      return constants.indexOf(this);
    },
    compareTo(other: object): number {
      return constants.indexOf(this) - constants.indexOf(other);
    },
    equals(other: unknown): boolean {
      return this === other;
    },
  });
  const named = names.map((name, index) => ({ name: () => name, constant: constants[index] }));
  addMissing(type, {
    values: () => [...constants],
    valueOf(name?: string): object {
      // With no argument, this is JavaScript converting the class to a primitive.
      if (name === undefined) return type;
      return (
        enumConstant(
          named as unknown as Enum[],
          `java.time.${javaName}`,
          name,
        ) as unknown as (typeof named)[0]
      ).constant;
    },
  });
}

function addNames(type: { prototype: { value(): number } }, field: ChronoField): void {
  addMissing(type.prototype, {
    getDisplayName(style: joda.TextStyle, locale: Locale): string {
      checkTextStyle(style, `${field}.getDisplayName`);
      return displayName(
        currentProfile(),
        checkLocaleArgument(locale, `${field}.getDisplayName`),
        'ISO',
        field,
        style,
        this.value(),
      );
    },
  });
}

function addZoneMembers(): void {
  addMissing(joda.ZoneId.prototype, {
    getRules(): joda.ZoneRules {
      return this instanceof joda.ZoneOffset ? fixedRules(this) : this.rules();
    },
    getDisplayName(style: joda.TextStyle, locale: Locale): string {
      checkTextStyle(style, 'ZoneId.getDisplayName');
      return zoneDisplayName(
        currentProfile(),
        checkLocaleArgument(locale, 'ZoneId.getDisplayName'),
        namedZone(this),
        style,
      );
    },
  });
  addMissing(joda.ZoneRules.prototype, {
    equals(other: unknown): boolean {
      return this === other;
    },
    hashCode(): number {
      return identityHashCode(this);
    },
  });
  addMissing(joda.ZoneOffset.prototype, {
    isSupported: (field: joda.TemporalField | null): boolean =>
      field === ChronoField.OFFSET_SECONDS,
    range(field: joda.TemporalField): joda.ValueRange {
      if (field === ChronoField.OFFSET_SECONDS) return outerRange(field);
      throw unsupportedField(field);
    },
  });
}

export function addSpellings(): void {
  addGetters();
  addZoneMembers();
  addNames(joda.Month, ChronoField.MONTH_OF_YEAR);
  addNames(joda.DayOfWeek, ChronoField.DAY_OF_WEEK);
  for (const type of [joda.LocalDate, joda.LocalDateTime, joda.ZonedDateTime, joda.Period]) {
    addMissing(type.prototype, { getChronology: () => IsoChronology.INSTANCE });
  }
  addMissing(joda.LocalDate.prototype, {
    getEra(): IsoEra {
      return this.year() >= 1 ? IsoEra.CE : IsoEra.BCE;
    },
  });

  addMissing(joda.TemporalField.prototype, {
    getDisplayName(locale: Locale): string {
      const { fields } = regionalTextsOf(
        currentProfile(),
        checkLocaleArgument(locale, 'TemporalField.getDisplayName'),
      );
      return (this instanceof ChronoField ? fields[this.toString()] : undefined) ?? this.toString();
    },
  });

  const units =
    'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER';
  addEnumMembers(ChronoField, 'temporal.ChronoField', CHRONO_FIELD_NAMES);
  addEnumMembers(ChronoUnit, 'temporal.ChronoUnit', units.split(' '));
  addEnumMembers(joda.TextStyle, 'format.TextStyle', TEXT_STYLES.map(String));
  addEnumMembers(joda.ResolverStyle, 'format.ResolverStyle', ['STRICT', 'SMART', 'LENIENT']);
  addEnumMembers(joda.SignStyle, 'format.SignStyle', [
    'NORMAL',
    'ALWAYS',
    'NEVER',
    'NOT_NEGATIVE',
    'EXCEEDS_PAD',
  ]);
}
