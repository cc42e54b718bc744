/** Japanese dates with their time of day in a calendar's zone. */
import type { CalendarDay } from '../../core/calendar/calendar-system';
import type { ImperialSystem } from '../../core/calendar/imperial';
import { gregorian } from '../../core/calendar/solar';
import type { Int64 } from '../../core/integers';
import { DAY_MILLIS } from '../../core/millis';
import { type LocalMoment, momentAt, momentAtWall } from './local-time';
import type { CalendarState } from './state';

export type ImperialMoment = CalendarDay & LocalMoment;

type Place = Pick<CalendarState, 'system' | 'zone'>;

export function imperialOf(state: Place): ImperialSystem {
  return state.system as ImperialSystem;
}

export function imperialMomentAt(state: Place, time: Int64): ImperialMoment {
  return withDate(state, momentAt(state.zone, time));
}

/** Goes by way of the instant, so a gap can change the day and a huge year wraps round. */
export function imperialMomentOn(
  state: Place,
  year: number,
  { month, day, timeOfDay }: { month: number; day: number; timeOfDay: number },
): ImperialMoment {
  return withDate(
    state,
    momentAtWall(state.zone, gregorian.toEpochDay(year, month, day), timeOfDay),
  );
}

function withDate(state: Place, moment: LocalMoment): ImperialMoment {
  const { time, epochDay, timeOfDay, raw, dst } = moment;
  const system = imperialOf(state);
  const { era, yearOfEra, year, month, day, solar } = system.dateAt(
    epochDay,
    system.trueEraAt(epochDay),
  );
  return { epochDay, era, yearOfEra, year, month, day, solar, time, timeOfDay, raw, dst };
}

/** Milliseconds since the Gregorian year began in UTC. */
export function positionInYear({ epochDay, year, timeOfDay, raw, dst }: ImperialMoment): number {
  return (epochDay - gregorian.toEpochDay(year, 0, 1)) * DAY_MILLIS + timeOfDay - raw - dst;
}
