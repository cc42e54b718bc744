import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../golden/input-error';
import { writeAtomically } from '../golden/write-atomically';
import type { CapturedProfile } from '../profile/captured-profile';
import { captureProfile } from './capture-profile';

interface Options {
  readonly java: string;
  readonly out: string;
  readonly locales?: readonly string[];
}

const HELP = `
Examples:
  jvm-dates capture --java /opt/jdk21/bin/java --out jdk21.json
  jvm-dates capture --java /opt/jre8 --out java8.json --locales de-CH ja`;

export function captureCommand(): Command {
  return new Command('capture')
    .description("Write a JVM's locale data, zones and behaviour as a profile for useProfile.")
    .usage('--java PATH --out FILE [--locales TAG...] [-- JVM flags]')
    .requiredOption('--java <path>', 'the java program, or its home: version 8 or later')
    .requiredOption('--out <file>', 'the JSON file to write')
    .option('--locales <tags...>', 'only the languages of these locales, and English')
    .argument('[flags...]', 'flags for the JVM, such as -Djava.locale.providers=COMPAT')
    .addHelpText('after', HELP)
    .action(capture);
}

async function capture(flags: readonly string[], { java, out, locales }: Options): Promise<void> {
  const languages = locales && languagesOf(locales);
  checkWritable(out);
  const profile = await captureProfile(
    { java, flags },
    { languages, onProgress: progressReporter() },
  );
  await writeAtomically(out, profileText(profile));

  const known = profile.languages.split(' ');
  for (const code of languages ?? []) {
    // Locale has a second code for each of these.
    if (known.includes(code) || /^(und|he|iw|id|in|yi|ji)$/.test(code)) continue;
    console.error(`Note: this JVM has no data for the language "${code}", and uses its root data.`);
  }
  const { vendor, version, tzdb } = profile.jvm;
  console.log(`Wrote ${out}: ${vendor} ${version}, tzdb ${tzdb}.`);
}

/** English is always wanted: `Date.toString` uses it in every locale. */
function languagesOf(locales: readonly string[]): string[] {
  const languages = locales
    .flatMap((list) => list.split(','))
    .map((tag) => {
      const language = /^([a-z]{2,8})(?:[-_][a-z\d]{1,8})*$/i.exec(tag.trim())?.[1].toLowerCase();
      if (language === undefined) {
        throw new InputError(`--locales takes language tags such as de-CH, not "${tag}".`);
      }
      return language === 'root' ? 'und' : language;
    });
  return [...new Set(['en', ...languages])];
}

/** A capture takes minutes, so a bad path should fail before it starts. */
function checkWritable(path: string): void {
  let code: string | undefined;
  try {
    accessSync(dirname(path), constants.W_OK);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) code = 'EISDIR';
  } catch (error) {
    code = (error as NodeJS.ErrnoException).code;
  }
  if (code !== undefined) throw new InputError(`Cannot write ${path} (${code}).`);
}

/** A terminal gets one live line for each section, and a log gets every quarter. */
function progressReporter(): (section: string, fraction: number) => void {
  const step = process.stderr.isTTY ? 1 : 25;
  let shown = '';
  return (section, fraction) => {
    const text = `Capturing ${section}: ${Math.floor((fraction * 100) / step) * step}%`;
    if (text === shown) return;
    shown = text;
    process.stderr.write(process.stderr.isTTY && fraction < 1 ? `${text}\r` : `${text}\n`);
  };
}

/** The head is laid out for people to read; the data is one line. */
function profileText({ data, ...head }: CapturedProfile): string {
  const headText = JSON.stringify(head, null, 2).slice(0, -'\n}'.length);
  return `${headText},\n  "data": ${JSON.stringify(data)}\n}\n`;
}
