/** Every behaviour that differs between JVMs. Import only the type: probes stay out of bundles. */
import { zonesProbes } from './zones';
import { calendarsProbes } from './calendars';
import { dateFormatsProbes } from './date-formats';
import { messagesProbes } from './messages';
import { timeProbes } from './time';

export const PROBES = {
  ...zonesProbes,
  ...calendarsProbes,
  ...dateFormatsProbes,
  ...messagesProbes,
  ...timeProbes,
};

export type Switches = Readonly<Record<keyof typeof PROBES, boolean>>;
