/**
 * The ESLint plugin, for flat configurations. Each rule is named after its pitfall.
 *
 * @module jvm-dates/eslint
 */
import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../../package.json';
import type { PitfallId } from '../pitfalls/catalogue';
import { type Search, ruleFor } from './rule';
import { arithmeticSearches } from './rules/arithmetic';
import { calendarCallSearches } from './rules/calendar-calls';
import { deprecationSearches } from './rules/deprecated';
import { fieldValueSearches } from './rules/field-values';
import { migrationSearches } from './rules/migration';
import { objectSearches } from './rules/objects';
import { patternSearches } from './rules/patterns';
import { zoneSearches } from './rules/zones';

/** The plugin, with its two configurations. */
export interface JvmDatesPlugin extends ESLint.Plugin {
  readonly meta: { readonly name: string; readonly version: string };
  readonly rules: Record<string, Rule.RuleModule>;
  readonly configs: {
    /** Every pitfall that a linter can see. */
    readonly recommended: Linter.Config;
    /** `recommended`, and a warning for every use of the legacy API. */
    readonly migration: Linter.Config;
  };
}

/** These can be meant, or are only a guess, so they do not fail a build. */
const WARNINGS: readonly PitfallId[] = [
  'implicit-locale',
  'one-based-month',
  'ambiguous-zone',
  'deprecated-member',
  'icu-era-literal',
  'maximum-for-actual',
  'repeated-field',
  'hour-without-am-pm',
  'integer-division',
  'legacy-api',
];

const searches = Object.entries({
  ...patternSearches,
  ...fieldValueSearches,
  ...calendarCallSearches,
  ...zoneSearches,
  ...deprecationSearches,
  ...arithmeticSearches,
  ...objectSearches,
  ...migrationSearches,
}) as [PitfallId, Search][];

function config(name: string, ids: readonly PitfallId[]): Linter.Config {
  const rules = Object.fromEntries(
    ids.map((id) => [`jvm-dates/${id}`, WARNINGS.includes(id) ? 'warn' : 'error'] as const),
  );
  return { name: `jvm-dates/${name}`, plugins: {}, rules };
}

const ids = searches.map(([id]) => id);

const plugin: JvmDatesPlugin = {
  meta: { name: 'jvm-dates', version: manifest.version },
  // The rules are typed for TypeScript's syntax tree, which ESLint's own types do not know.
  rules: Object.fromEntries(
    searches.map(([id, search]) => [id, ruleFor(id, search) as unknown as Rule.RuleModule]),
  ),
  configs: {
    recommended: config(
      'recommended',
      ids.filter((id) => id !== 'legacy-api'),
    ),
    migration: config('migration', ids),
  },
};
for (const { plugins } of Object.values(plugin.configs))
  Object.assign(plugins as object, { 'jvm-dates': plugin });

export default plugin;
