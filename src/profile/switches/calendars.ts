import { assign, call, construct } from '../../core/call-script';
import type { Probe } from './probe';

export const calendarsProbes = {
  /** Rolling the hour by a whole number of turns changes nothing; older JVMs move one hour. */
  wholeTurnOfHoursStays: {
    calls: [
      assign('c', construct('GregorianCalendar', 2020, 0, 15, 3, 0)),
      call('c', 'roll', 10, 48),
      call('c', 'get', 10),
    ],
    onWhen: 3,
  },
} satisfies Record<string, Probe>;
