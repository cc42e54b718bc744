import {
  type Invocation,
  call,
  callStatic,
  constant,
  construct,
  long,
} from '../../core/call-script';
import type { Probe } from './probe';

const zone = (id: string): Invocation => callStatic('TimeZone', 'getTimeZone', id);

export const zonesProbes = {
  /** `TimeZone` follows the tz database through 2100. Otherwise it stops with 2037. */
  zoneTablesReach2100: {
    calls: [call(zone('Africa/Casablanca'), 'getOffset', long(2_170_713_600_000))],
    onWhen: 0,
  },
  /** EST, MST and HST stand for Panama, Phoenix and Honolulu, not for fixed offsets. */
  estIsRegion: {
    calls: [call(zone('HST'), 'getOffset', long(-1_000_000_000_000))],
    onWhen: -37_800_000,
  },
  /** Custom IDs may have seconds (`GMT+01:00:30`), and their other forms are checked closely. */
  customZoneIdsTakeSeconds: {
    calls: [call(zone('GMT+01:00:30'), 'getRawOffset')],
    onWhen: 3_630_000,
  },
  /** `TimeZone.getTimeZone(ZoneId)` understands `UTC+01:00` and `UT+01:00`, where it gave GMT. */
  prefixedZoneIdsKeepOffset: {
    calls: [
      call(
        callStatic('TimeZone', 'getTimeZone', callStatic('ZoneId', 'of', 'UTC+01:00')),
        'getRawOffset',
      ),
    ],
    onWhen: 3_600_000,
  },
  /** `SimpleTimeZone.hashCode` mixes in the ID, where it was an XOR of the offset and the rules. */
  simpleZoneHashCoversId: {
    calls: [call(construct('SimpleTimeZone', 0, ''), 'hashCode')],
    onWhen: 1237,
  },
  /** `Timestamp.from` refuses an instant outside the `long` range, where it wrapped around. */
  timestampFromChecksRange: {
    calls: [callStatic('Timestamp', 'from', constant('Instant', 'MAX'))],
    onWhen: {
      throws: 'java.lang.IllegalArgumentException',
      message: 'java.lang.ArithmeticException: long overflow',
    },
  },
} satisfies Record<string, Probe>;
