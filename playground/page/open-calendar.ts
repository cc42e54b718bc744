import { Calendar, GregorianCalendar, IllegalArgumentException } from 'jvm-dates';

export const FIELDS = [
  'ERA',
  'YEAR',
  'MONTH',
  'WEEK_OF_YEAR',
  'WEEK_OF_MONTH',
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'DAY_OF_WEEK',
  'DAY_OF_WEEK_IN_MONTH',
  'AM_PM',
  'HOUR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
  'ZONE_OFFSET',
  'DST_OFFSET',
] as const;

export type FieldName = (typeof FIELDS)[number];

/** A calendar's insides at one moment. Each list goes by `FIELDS`. */
export interface Snapshot {
  readonly time: number;
  readonly isTimeSet: boolean;
  readonly areFieldsSet: boolean;
  /** Undefined where a field is not set. */
  readonly held: readonly (number | undefined)[];
  /** What `get` would return. Undefined if it would throw. */
  readonly resolved: readonly number[] | undefined;
}

/** Shows its protected state. Calling `get` to display it would settle what is pending. */
export class OpenCalendar extends GregorianCalendar {
  snapshot(): Snapshot {
    return {
      time: this.time,
      isTimeSet: this.isTimeSet,
      areFieldsSet: this.areFieldsSet,
      held: FIELDS.map((name) =>
        this.isSet(Calendar[name]) ? this.internalGet(Calendar[name]) : undefined,
      ),
      resolved: this.resolvedInCopy(),
    };
  }

  private resolvedInCopy(): number[] | undefined {
    const copy = this.clone();
    try {
      return FIELDS.map((name) => copy.get(Calendar[name]));
    } catch (thrown) {
      if (thrown instanceof IllegalArgumentException) return undefined;
      throw thrown;
    }
  }
}
