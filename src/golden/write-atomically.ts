import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { InputError } from './input-error';

type Content = string | Uint8Array;

/** Replaces `path` in one step, so that a failure or an interrupt leaves the old file whole. */
export async function writeAtomically(
  path: string,
  content: Content | AsyncIterable<Content>,
): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  const cannotWrite = (error: NodeJS.ErrnoException): never => {
    throw new InputError(`Cannot write ${path} (${error.code}).`, { cause: error });
  };
  const file: FileHandle = await open(temporary, 'wx').catch(cannotWrite);
  try {
    try {
      const whole = typeof content === 'string' || ArrayBuffer.isView(content);
      for await (const chunk of whole ? [content] : content) {
        await file.appendFile(chunk).catch(cannotWrite);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path).catch(cannotWrite);
  } finally {
    await rm(temporary, { force: true });
  }
}
