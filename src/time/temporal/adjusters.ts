import type { Temporal } from '@js-joda/core';
import { checkAdjuster } from './arguments';
import { refuseSecondCopy } from './second-copy';

export function runAdjuster(adjuster: unknown, temporal: Temporal, method: string): unknown {
  const checked = checkAdjuster(adjuster, method);
  refuseSecondCopy(checked, method, 'adjuster');
  return typeof checked === 'function' ? checked(temporal) : checked.adjustInto(temporal);
}
