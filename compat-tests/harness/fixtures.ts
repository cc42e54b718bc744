import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Answer, Call } from '../../src/core/call-script';
import type { Recording } from '../../src/golden/recording';
import { ROOT } from './java';
import type { Reference, Suite } from './suite';

export interface Fixture {
  readonly recorded: Recording;
  readonly cases: readonly { name: string; calls: (Call & { expect: Answer })[] }[];
}

export function fixturePath(reference: Reference, suite: Suite): string {
  return join(ROOT, 'fixtures', reference, `${suite.name}.jsonl.gz`);
}

export function worldPath(reference: Reference): string {
  return join(ROOT, 'fixtures', reference, 'world.json');
}

export function readFixture(reference: Reference, suite: Suite): Fixture {
  const text = gunzipSync(readFileSync(fixturePath(reference, suite))).toString();
  const [header, ...cases] = text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { recorded: header.recorded, cases };
}
