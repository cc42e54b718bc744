/** Calendar methods that do not do what their names suggest. */
import { fieldNamed } from '../analysis/fields';
import type { FileAnalysis, Use } from '../analysis/file';
import { CALENDARS, NATIVE_DATE, isA } from '../analysis/library';
import { once } from '../analysis/memo';
import { type Edit, renameMember } from '../edits';
import type { Finding, Searches } from '../rule';

const VARYING_FIELDS = [
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'WEEK_OF_MONTH',
  'WEEK_OF_YEAR',
  'DAY_OF_WEEK_IN_MONTH',
];

/** The calls on the same calendar in the same function, as `set HOUR` or a bare `clear`. */
function nearbyCalls(file: FileAnalysis, use: Use): ReadonlySet<string> {
  return callsIn(file)(file.usesBeside(use));
}

const callsIn = once((file: FileAnalysis) =>
  once(
    (uses: readonly Use[]) =>
      new Set(
        uses.map(({ method, args }) =>
          args.length === 0 ? method : `${method} ${fieldNamed(file, args[0])}`,
        ),
      ),
  ),
);

function* hoursForMidnight(file: FileAnalysis): Generator<Finding> {
  for (const use of file.uses(CALENDARS, 'set')) {
    const { node, args } = use;
    if (args.length !== 2 || fieldNamed(file, args[0]) !== 'HOUR' || file.valueOf(args[1]) !== 0)
      continue;
    const nearby = nearbyCalls(file, use);
    if (['set AM_PM', 'clear AM_PM', 'set HOUR_OF_DAY', 'clear'].some((call) => nearby.has(call)))
      continue;
    yield { node, suggestions: { 'Use HOUR_OF_DAY': renameMember(args[0], 'HOUR_OF_DAY') } };
  }
}

function* clearedHours(file: FileAnalysis): Generator<Finding> {
  for (const use of file.uses(CALENDARS, 'clear')) {
    const { node, args } = use;
    const field = fieldNamed(file, args[0]);
    if (field !== 'HOUR_OF_DAY' && field !== 'HOUR') continue;
    const nearby = nearbyCalls(file, use);
    const clearsAll = ['HOUR_OF_DAY', 'HOUR', 'AM_PM'].every(
      (name) => nearby.has(`clear ${name}`) || nearby.has(`set ${name}`),
    );
    if (clearsAll || nearby.has('set HOUR_OF_DAY')) continue;
    const rename = renameMember(node.callee, 'set');
    const edit: Edit | undefined =
      rename && ((fixer) => [...rename(fixer), fixer.insertTextAfter(args[0], ', 0')]);
    yield { node, suggestions: field === 'HOUR_OF_DAY' ? { 'Set it to 0': edit } : {} };
  }
}

// ICU's Calendar does compare with a Date.
function* comparisonsWithDates(file: FileAnalysis): Generator<Finding> {
  for (const { node, args, property, method } of file.uses(['Calendar'], 'before', 'after')) {
    if (args.length !== 1 || !isA(file.typeOf(args[0]), 'Date', NATIVE_DATE)) continue;
    const edit = property && renameMember(node.callee, `getTime().${method}`);
    yield {
      node,
      detail: `Calendar.${method} is always false for a Date.`,
      suggestions: { 'Compare getTime()': edit },
    };
  }
}

function* maximums(file: FileAnalysis): Generator<Finding> {
  for (const { node, args } of file.uses(CALENDARS, 'getMaximum')) {
    if (!VARYING_FIELDS.includes(fieldNamed(file, args[0]) ?? '')) continue;
    yield {
      node,
      suggestions: { 'Use getActualMaximum': renameMember(node.callee, 'getActualMaximum') },
    };
  }
}

export const calendarCallSearches: Searches = {
  'hour-for-midnight': hoursForMidnight,
  'clear-hour': clearedHours,
  'calendar-before-date': comparisonsWithDates,
  'maximum-for-actual': maximums,
};
