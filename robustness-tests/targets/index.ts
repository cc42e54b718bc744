import { Locale, TimeZone } from '../../src';
import { FILE_TARGETS } from './files';
import { NAME_TARGETS } from './names';
import { PATTERN_TARGETS } from './patterns';
import type { Target } from './target';
import { TEXT_TARGETS } from './texts';

// A seed must give the same run on any host.
Locale.setDefault(Locale.US);
TimeZone.setDefault(TimeZone.getTimeZone('America/New_York'));

/** The targets whose name holds `part`. */
export function targetsNamed(part = ''): Target[] {
  const all = [...PATTERN_TARGETS, ...TEXT_TARGETS, ...NAME_TARGETS, ...FILE_TARGETS];
  const found = all.filter(({ name }) => name.includes(part));
  if (found.length === 0) throw new Error(`No target is named like "${part}".`);
  return found;
}
