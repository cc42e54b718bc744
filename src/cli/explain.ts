import { Command } from 'commander';
import { call } from '../core/call-script';
import { Throwable } from '../core/exceptions';
import type { Int64 } from '../core/integers';
import { type PatternToken, scanDatePattern } from '../core/pattern/date-pattern';
import { chooseProfile } from '../golden/choose-profile';
import { InputError } from '../golden/input-error';
import { inSandbox } from '../golden/sandbox';
import { allClasses } from '../golden/script/classes';
import { fieldOf } from '../golden/script/answers';
import { runCalls } from '../golden/script/interpreter';
import { formatCall, formatterCalls, isStylePair } from '../golden/table/calls';
import { readInstant, writeInstant } from '../golden/table/instant';
import { visible } from '../golden/visible';
import { PITFALLS } from '../pitfalls/catalogue';
import { FIELD_MEANINGS } from '../pitfalls/field-meanings';
import { patternFindings } from '../pitfalls/pattern-findings';
import { PROFILE_NAMES } from '../profile/manifest';
import { print } from './terminal';

interface Flags {
  readonly locale: string;
  readonly zone: string;
  readonly instant: string;
  readonly profile?: string;
}

// An afternoon in the last days of a year, when the commonest slips all show.
const SAMPLE = '2024-12-30T15:04:05.006Z';

const HELP = `
Examples:
  jvm-dates explain "YYYY-MM-dd hh:mm"
  jvm-dates explain MEDIUM/SHORT --locale de-DE --zone Europe/Berlin
  jvm-dates explain "d MMM yyyy" --instant 2024-09-01T00:00:00Z --profile production.json`;

export function explainCommand(): Command {
  return new Command('explain')
    .description(
      "show a SimpleDateFormat pattern's fields, its output under each profile, and its pitfalls",
    )
    .argument('<pattern>', 'a pattern, or a style pair such as MEDIUM/SHORT')
    .option('--locale <tag>', 'de-DE or de_DE', 'en-US')
    .option('--zone <id>', 'a TimeZone ID', 'UTC')
    .option('--instant <time>', 'ISO 8601 or epoch milliseconds', SAMPLE)
    .option('--profile <name|file>', 'only this profile, shipped or captured')
    .addHelpText('after', HELP)
    .action(explain);
}

function explain(given: string, flags: Flags): void {
  const instant = readInstant(flags.instant, '--instant');
  const profiles = flags.profile === undefined ? PROFILE_NAMES : [flags.profile];
  const pattern = isStylePair(given) ? sample(given, profiles[0], flags, instant).pattern : given;
  const tokens = tokensOf(pattern);
  const fields = tokens.map((token) => {
    const source = pattern.slice(token.start, token.end);
    if (token.letter === '') return [source, 'text', token.text];
    // Alone, M would take its standalone form.
    const alone = token.letter !== 'M' || scanDatePattern(pattern).monthStandsAlone;
    const { text } = sample(alone ? source : `${source}'|'d`, profiles[0], flags, instant);
    return [
      source,
      FIELD_MEANINGS[token.letter](token.count),
      alone ? text : text.slice(0, text.lastIndexOf('|')),
    ];
  });
  const samples = profiles.map((profile) => [profile, sample(given, profile, flags, instant).text]);
  const pitfalls = patternFindings(pattern, 'jdk').map(
    ({ id, detail }) => `  ${id}: ${visible(detail)} ${PITFALLS[id].remedy}\n`,
  );
  print(
    `Fields of ${visible(pattern)}\n${columns(fields)}\n` +
      `${writeInstant(instant)} in ${visible(`${flags.locale}, ${flags.zone}`)}\n${columns(samples)}\n` +
      (pitfalls.length === 0 ? 'No pitfalls found.\n' : `Pitfalls\n${pitfalls.join('')}`),
  );
}

function tokensOf(pattern: string): readonly PatternToken[] {
  try {
    const { tokens, error } = scanDatePattern(pattern);
    if (error === undefined) return tokens;
    const pointer = `${' '.repeat(visible(pattern.slice(0, error.start)).length)}^`;
    throw new InputError(
      `${error.message}\n  ${visible(pattern)}\n  ${pointer}\n${PITFALLS['invalid-pattern'].explanation}`,
    );
  } catch (error) {
    throw error instanceof Throwable ? new InputError(error.message) : error;
  }
}

function sample(
  pattern: string,
  profile: string,
  { locale, zone }: Flags,
  instant: Int64,
): { pattern: string; text: string } {
  const calls = [
    ...formatterCalls({ pattern, locale, zone, lenient: true, icu: false }),
    call(call('f', 'getTimeZone'), 'getID'),
    call('f', 'toPattern'),
    formatCall(instant),
  ];
  const answers = inSandbox(chooseProfile({ profile }), undefined, () =>
    runCalls(calls, allClasses),
  );
  const thrown = answers.find((answer) => fieldOf(answer, 'throws') !== undefined);
  if (thrown !== undefined) throw new InputError(visible(String(fieldOf(thrown, 'message'))));
  const [zoneId, resolved, text] = answers.slice(-3) as string[];
  if (zoneId === 'GMT' && zone !== 'GMT')
    throw new InputError(`"${visible(zone)}" is no zone ID in the profile ${visible(profile)}.`);
  return { pattern: resolved, text };
}

function columns(rows: readonly string[][]): string {
  const cells = rows.map((row) =>
    row.map((cell) => (cell.trim() === cell ? visible(cell) : `"${visible(cell)}"`)),
  );
  const width = (column: number): number =>
    cells.reduce((widest, row) => Math.max(widest, row[column].length), 0);
  const widths = cells[0]?.map((_, column) => width(column)) ?? [];
  return cells
    .map(
      (row) =>
        `  ${row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
