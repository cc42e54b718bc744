import { readFileSync, statSync } from 'node:fs';
import { checkLimit } from '../core/limits';
import { type ProfileData, resolveProfile } from '../profile/profile';
import { InputError } from './input-error';

/** Reads and checks a captured profile, for `useProfile`. Errors name the file. */
export function readProfileFile(path: string): ProfileData {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError('This is not a file.');
    checkLimit('profileBytes', stats.size);
    const data = Object(JSON.parse(readFileSync(path, 'utf8'))) as ProfileData;
    resolveProfile(data);
    return data;
  } catch (error) {
    throw new InputError(`Cannot use the profile ${path}: ${reasonOf(error)}`, { cause: error });
  }
}

function reasonOf(error: unknown): string {
  const { name, message, code } = error as NodeJS.ErrnoException;
  if (name === 'SyntaxError') return 'It is truncated, or is not JSON.';
  return code === undefined ? message : `It cannot be read (${code}).`;
}
