/** `npm run playground`: serves the page, or writes it to a folder for any static host. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { buildPlayground } from './build';
import { serve } from './serve';

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function start({ port, out }: { port?: number; out?: string }): Promise<void> {
  const files = await buildPlayground();
  if (out === undefined) {
    const { url } = await serve(files, port ?? 0);
    console.log(`The playground is at ${url} (Ctrl+C stops it)`);
    return;
  }
  mkdirSync(out, { recursive: true });
  for (const [path, content] of files) writeFileSync(join(out, path), content);
  console.log(`Wrote the playground to ${out}`);
}

new Command('npm run playground --')
  .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', portOf)
  .option('--out <folder>', 'write the static files there instead of serving them')
  .action(start)
  .parseAsync()
  .catch((error: Error) => {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  });
