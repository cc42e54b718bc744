import { PITFALLS } from '../../pitfalls/catalogue';
import { patternFindings } from '../../pitfalls/pattern-findings';
import type { Check } from '../mismatch';
import { isStylePair } from '../table/calls';

/** A pitfall explains an expected text that someone typed, or that another library printed. */
export function pitfallCauses({ row }: Check): string[] {
  const findings =
    row === undefined || isStylePair(row.pattern) || row.pattern.length > 1000
      ? []
      : patternFindings(row.pattern, row.icu ? 'icu' : 'jdk');
  return [...new Set(findings.map(({ id }) => id))].map(
    (id) => `pitfall ${id}: ${PITFALLS[id].explanation}`,
  );
}
