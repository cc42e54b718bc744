import { pitfallsMetBy } from '../../diagnostics/listeners';
import { PITFALLS, type PitfallId } from '../../pitfalls/catalogue';
import { patternFindings } from '../../pitfalls/pattern-findings';
import type { Check } from '../mismatch';
import { isStylePair } from '../table/calls';

/** A case's answers are exact, and a deprecated member answers like any other. */
const HARMLESS: readonly PitfallId[] = ['rounded-long', 'deprecated-member'];

/** A pitfall explains an expected text that someone typed, or that another library printed. */
export function pitfallCauses(check: Check): string[] {
  const { row } = check;
  const inPattern =
    row === undefined || isStylePair(row.pattern) || row.pattern.length > 1000
      ? []
      : patternFindings(row.pattern, row.icu ? 'icu' : 'jdk');
  const met = pitfallsMetBy(() => check.run(true)).filter(({ id }) => !HARMLESS.includes(id));
  const texts = new Map([
    ...inPattern.map(({ id }) => [id, PITFALLS[id].explanation] as const),
    ...met.map(({ id, message }) => [id, `${message} ${PITFALLS[id].explanation}`] as const),
  ]);
  return [...texts].map(([id, text]) => `pitfall ${id}: ${text}`);
}
