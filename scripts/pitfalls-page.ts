/** Writes the catalogue into docs/pitfalls.md, below the part that is kept by hand. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from '../src/eslint/index';
import { PITFALLS } from '../src/pitfalls/catalogue';
import type { PitfallEntry, PitfallExample } from '../src/pitfalls/catalogue/entry';

export const PAGE: string = join(__dirname, '../docs/pitfalls.md');

const MARKER = '<!-- From here on, `npm run docs:pitfalls` writes this page. -->';

export function currentPage(): string {
  const [introduction] = readFileSync(PAGE, 'utf8').split(MARKER);
  const entries = Object.entries(PITFALLS);
  const parts = [MARKER, overview(entries), ...entries.map(([id, entry]) => section(id, entry))];
  return `${introduction}${parts.join('\n\n')}\n`;
}

function overview(entries: readonly [string, PitfallEntry][]): string {
  const rows = entries.map(([id, { title, foundBy }]) => [
    `[${id}](#${id})`,
    title.replaceAll('|', '\\|'),
    lintLevel(id),
    foundBy === 'lint' ? '' : 'yes',
  ]);
  const head = ['Name', 'Pitfall', 'Lint', 'Run time'];
  const widths = head.map((text, i) => Math.max(text.length, ...rows.map((row) => row[i].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

function lintLevel(id: string): string {
  const { recommended, migration } = plugin.configs;
  const rule = `jvm-dates/${id}`;
  return String(recommended.rules?.[rule] ?? (migration.rules?.[rule] ? 'migration' : ''));
}

function section(id: string, { title, explanation, remedy, example }: PitfallEntry): string {
  return [`### ${id}`, `**${title}.** ${explanation}`, ...samples(example), remedy].join('\n\n');
}

function samples({ code, gives, icu, port }: PitfallExample): string[] {
  const block = (language: string, lines: string[]): string =>
    `<!-- prettier-ignore -->\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\``;
  const head = icu ? ["// With ICU's classes"] : [];
  if (port === undefined) return [block('java', [...head, code, `// ${gives}`])];
  return [
    block('java', [...head, code, `// In Java: ${gives}`]),
    block('ts', [port.code ?? code.replace(/(\d)L\b/g, '$1'), `// In a port: ${port.gives}`]),
  ];
}

if (process.argv.includes('--write')) writeFileSync(PAGE, currentPage());
