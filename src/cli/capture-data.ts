/** Runs the Java capture program, and collects what it prints. */
import { createInterface } from 'node:readline';
import type { Json } from '../core/call-script';
import { InputError } from '../golden/input-error';
import { type Jvm, launchJava } from '../golden/jvm/launch';
import type { Observation } from '../profile/store/locale-tables';
import { type ValueGraph, remembered } from '../profile/store/value-graph';
import type { CapturedZones } from '../profile/zone-database-packing';

export interface CaptureOptions {
  /** Names of sections, and `tzdb`. All of them if left out. */
  readonly sections?: readonly string[];
  /** Language codes. All of them if left out. */
  readonly languages?: readonly string[];
  readonly onProgress?: (section: string, fraction: number) => void;
}

export interface CapturedData {
  /** Every language that the JVM has data for, captured or not. */
  languages: readonly string[];
  zones?: CapturedZones;
  readonly sections: Map<string, Observation[]>;
}

interface Family {
  readonly section: string;
  readonly values: readonly Json[];
  /** Language, script, country, variant, `isExtended` and the index of the value. */
  readonly locales: readonly [string, string, string, string, boolean, number][];
  readonly progress: number;
}

interface Line {
  readonly languages?: readonly string[];
  readonly tzdb?: CapturedZones;
  readonly family?: Family;
  readonly end?: true;
}

/** Starts each line that the program itself printed. */
const MARK = '\x1e';

export async function captureData(
  jvm: Jvm,
  graph: ValueGraph,
  { sections, languages, onProgress }: CaptureOptions,
): Promise<CapturedData> {
  const args = [sections?.join() ?? 'all', languages?.join() ?? 'all'];
  const { child, ended } = launchJava(jvm, 'jvmdates.capture.Capture', args);
  const data: CapturedData = { languages: [], sections: new Map() };
  let isComplete = false;
  for await (const text of createInterface({ input: child.stdout })) {
    const line = parseLine(text);
    if (line.languages) data.languages = line.languages;
    if (line.tzdb) data.zones = line.tzdb;
    if (line.end) isComplete = true;
    if (line.family) {
      const { section, progress } = line.family;
      remembered(data.sections, section, () => []).push(...observationsOf(line.family, graph));
      onProgress?.(section, progress);
    }
  }
  await ended;
  if (!isComplete) throw new InputError(`"${jvm.java}" ended before the capture was complete.`);
  return data;
}

function parseLine(text: string): Line {
  if (!text.startsWith(MARK)) return {};
  try {
    return JSON.parse(text.slice(MARK.length)) as Line;
  } catch (cause) {
    const advice = 'Leave out JVM flags that log to standard output.';
    throw new InputError(`The JVM's output was cut short or garbled. ${advice}`, { cause });
  }
}

function observationsOf(family: Family, graph: ValueGraph): Observation[] {
  const values = family.values.map((json) => graph.add(json));
  return family.locales.map(([language, script, country, variant, isExtended, index]) => {
    return { language, script, country, variant, isExtended, value: values[index] };
  });
}
