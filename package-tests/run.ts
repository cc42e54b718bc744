import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A project that has the packed package installed. */
export const CONSUMER = process.env.CONSUMER!;

export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}, cwd = CONSUMER) {
  const PATH = `${join(cwd, 'node_modules/.bin')}:${process.env.PATH}`;
  return spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined, PATH, ...env },
  });
}

/** The standard output of a program that must succeed. */
export function output(...args: Parameters<typeof run>) {
  const { status, stdout, stderr } = run(...args);
  if (status !== 0) throw new Error(`${args[0]} exited ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const read = (name: string) => readFileSync(join(CONSUMER, name), 'utf8');
export const write = (name: string, text: string) => writeFileSync(join(CONSUMER, name), text);
