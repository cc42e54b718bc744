import { Throwable } from '../../core/exceptions';
import { compileDatePattern } from '../../core/pattern/date-pattern';
import * as icu from '../../icu/index';
import { Date, Locale, MessageFormat, SimpleDateFormat } from '../../index';
import type { PitfallId } from '../../pitfalls/catalogue';
import { type Dialect, patternFindings } from '../../pitfalls/pattern-findings';
import type { FileAnalysis, Use } from '../analysis/file';
import { ZONES } from '../analysis/library';
import { once } from '../analysis/memo';
import { type Node, is, unwrap, wrapped } from '../analysis/syntax';
import { type Edit, replaceString, withClass } from '../edits';
import type { Finding, Search, Searches } from '../rule';

const SIMPLE_FORMATS = ['SimpleDateFormat', 'icu.SimpleDateFormat'];

interface Site {
  readonly use: Use;
  readonly text: string;
  /** Where the text is written, which may be a constant's declaration. */
  readonly literal: Node;
}

interface DateSite extends Site {
  readonly dialect: Dialect;
  readonly pattern: string;
  /** The whole text with another pattern in this one's place. */
  withPattern(pattern: string): string;
}

function sitesOf(file: FileAnalysis, uses: readonly Use[]): Site[] {
  return uses.flatMap((use) => {
    const text = use.args[0] && file.valueOf(use.args[0]);
    return typeof text === 'string'
      ? [{ use, text, literal: unwrap(file.onlyValueOf(use.args[0]) ?? use.args[0]) }]
      : [];
  });
}

function messageSites(file: FileAnalysis, type: string): Site[] {
  const uses = file.uses([type], 'new', 'applyPattern', 'format');
  return sitesOf(
    file,
    uses.filter(({ method, receiver }) => method !== 'format' || receiver === undefined),
  );
}

const dateSites = once((file: FileAnalysis): DateSite[] => {
  const whole = (dialect: Dialect, uses: readonly Use[]): DateSite[] =>
    sitesOf(file, uses).map((site) => ({
      ...site,
      dialect,
      pattern: site.text,
      withPattern: (pattern) => pattern,
    }));
  const embedded = (dialect: Dialect, type: string): DateSite[] =>
    messageSites(file, type).flatMap((site) =>
      [...site.text.matchAll(/(\{\s*\w+\s*,\s*(?:date|time)\s*,)([^{}]*)\}/g)]
        .filter(([, , style]) => !/^\s*(::|(short|medium|long|full)\s*$)/i.test(style))
        .map(({ 1: head, 2: pattern, index }) => ({
          ...site,
          dialect,
          pattern,
          withPattern: (other) =>
            site.text.slice(0, index + head.length) +
            other +
            site.text.slice(index + head.length + pattern.length),
        })),
    );
  return [
    ...whole('jdk', file.uses(['SimpleDateFormat'], 'new', 'applyPattern')),
    ...whole('icu', file.uses(['icu.SimpleDateFormat'], 'new', 'applyPattern')),
    ...whole('time', file.uses(['time.DateTimeFormatter'], 'ofPattern')),
    ...embedded('jdk', 'MessageFormat'),
    ...embedded('icu', 'icu.MessageFormat'),
  ].filter(
    ({ dialect, pattern }) => dialect !== 'jdk' || !refusal(() => compileDatePattern(pattern)),
  );
});

function inPatterns(
  id: PitfallId,
  applies: (file: FileAnalysis, site: DateSite) => boolean = () => true,
): Search {
  return function* (file) {
    for (const site of dateSites(file)) {
      for (const { detail, meant } of patternFindings(site.pattern, site.dialect).filter(
        (finding) => finding.id === id,
      )) {
        if (!applies(file, site)) continue;
        const suggestions =
          meant === undefined
            ? {}
            : { [`Use "${meant}"`]: replaceString(file, site.literal, site.withPattern(meant)) };
        yield { node: site.use.args[0], detail, suggestions };
      }
    }
  };
}

/** The library's own objection, if it has one. */
function refusal(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof Throwable) return error.message;
    throw error;
  }
}

function* invalidPatterns(file: FileAnalysis): Generator<Finding> {
  const attempts: [Site[], (text: string) => unknown][] = [
    [
      sitesOf(file, file.uses(['SimpleDateFormat'], 'new', 'applyPattern')),
      (text) => new SimpleDateFormat(text, Locale.ROOT),
    ],
    // ICU looks at the letters only when it formats.
    [
      sitesOf(file, file.uses(['icu.SimpleDateFormat'], 'new', 'applyPattern')),
      (text) => new icu.SimpleDateFormat(text, Locale.ROOT).format(new Date(0)),
    ],
    [messageSites(file, 'MessageFormat'), (text) => new MessageFormat(text, Locale.ROOT)],
    [messageSites(file, 'icu.MessageFormat'), (text) => new icu.MessageFormat(text, Locale.ROOT)],
  ];
  for (const [sites, attempt] of attempts) {
    for (const { use, text } of sites) {
      const reason = refusal(() => attempt(text));
      if (reason !== undefined)
        yield { node: use.args[0], detail: `This pattern throws: ${reason.replace(/\.$/, '')}.` };
    }
  }
}

/** True only where the formatter plainly is not in UTC: a zone that cannot be read gets the benefit of the doubt. */
function isOutsideUtc(file: FileAnalysis, { use, dialect }: DateSite): boolean {
  if (dialect === 'time' || !SIMPLE_FORMATS.includes(use.type)) return false;
  const isOtherZone = (zone: Node): boolean => {
    const made = file.useAt(file.onlyValueOf(zone) ?? zone);
    if (made?.method === 'getDefault') return true;
    const id =
      made?.method === 'getTimeZone' && made.args[0] ? file.valueOf(made.args[0]) : undefined;
    return (
      typeof id === 'string' &&
      !/^(Etc\/)?(UTC|UCT|GMT|Z|Zulu|Universal|Greenwich)([+-]?0+(:00)?)?$/.test(id)
    );
  };
  const holder = use.receiver ?? holderOf(use.node);
  const settings =
    holder === undefined
      ? []
      : file
          .usesOf(holder)
          .filter(({ method }) => method === 'setTimeZone' || method === 'setCalendar');
  const zones = settings.length > 0 ? settings : file.uses(ZONES, 'setDefault');
  if (zones.length > 0) return zones.every(({ args }) => args.length === 1 && isOtherZone(args[0]));
  if (holder === undefined) return is(wrapped(use.node).parent, 'MemberExpression');
  return !passedOn(file).has(file.identityOf(holder));
}

/** Whatever is an argument somewhere, and so may be set up there. */
const passedOn = once(
  (file: FileAnalysis) =>
    new Set(
      file
        .nodes('CallExpression')
        .flatMap((call) => call.arguments.map((arg) => file.identityOf(arg))),
    ),
);

/** The variable or property that a new formatter is put in. */
function holderOf(node: Node): Node | undefined {
  const { parent } = wrapped(node);
  if (is(node, 'CallExpression') && is(node.callee, 'Super')) return node.callee;
  if (is(parent, 'VariableDeclarator')) return parent.id;
  if (is(parent, 'AssignmentExpression')) return parent.left;
  return is(parent, 'PropertyDefinition', 'Property') ? parent : undefined;
}

function* implicitLocales(file: FileAnalysis): Generator<Finding> {
  for (const { node, args } of file
    .uses(SIMPLE_FORMATS, 'new')
    .filter((use) => use.args.length === 1)) {
    const adding = (member: string): Edit | undefined =>
      withClass(file, 'Locale', (name) => (fixer) => [
        fixer.insertTextAfter(args[0], `, ${name}.${member}`),
      ]);
    yield {
      node,
      suggestions: {
        'Add Locale.US': adding('US'),
        'Add Locale.getDefault()': adding('getDefault()'),
      },
    };
  }
}

function* swallowedPlaceholders(file: FileAnalysis): Generator<Finding> {
  for (const { use, text, literal } of messageSites(file, 'MessageFormat')) {
    const quotes = [...text.matchAll(/''|'(?:[^']|'')*(?:'|$)/g)].filter(
      ([quote]) => quote !== "''",
    );
    const live = text.replace(/'[^']*(?:'|$)/g, '');
    for (const { 0: quote, index } of quotes) {
      const argument = /\{\s*(\d+)\s*[,}]/.exec(quote)?.[1];
      if (argument === undefined) continue;
      // A quoted '{0}' is meant as text where the argument is shown elsewhere, or is not passed.
      const isDeliberate =
        /^'\{[^']*\}'$/.test(quote) &&
        (new RegExp(`\\{\\s*${argument}\\s*[,}]`).test(live) ||
          (use.method === 'format' && use.args.length === 1));
      if (isDeliberate) continue;
      const doubled =
        text.slice(0, index) + quote.replace(/''?/g, "''") + text.slice(index + quote.length);
      yield {
        node: use.args[0],
        detail: `An apostrophe quotes {${argument}}, so it is printed as it stands.`,
        suggestions: { 'Double the apostrophe': replaceString(file, literal, doubled) },
      };
    }
  }
}

export const patternSearches: Searches = {
  'week-year': inPatterns('week-year'),
  'day-of-year': inPatterns('day-of-year'),
  'minute-month-swap': inPatterns('minute-month-swap'),
  'second-millisecond-swap': inPatterns('second-millisecond-swap'),
  'hour-without-am-pm': inPatterns('hour-without-am-pm'),
  'repeated-field': inPatterns('repeated-field'),
  'milliseconds-as-fraction': inPatterns('milliseconds-as-fraction'),
  'weekday-as-year': inPatterns('weekday-as-year'),
  'quoted-z': inPatterns('quoted-z', isOutsideUtc),
  'invalid-pattern': invalidPatterns,
  'implicit-locale': implicitLocales,
  'message-apostrophe': swallowedPlaceholders,
};
