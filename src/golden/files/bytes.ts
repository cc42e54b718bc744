import { closeSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { LIMITS } from '../../core/limits';
import { InputError } from '../input-error';

const CHUNK_BYTES = 32 * 1024;

/** A file's bytes, a piece at a time. A gzipped file is unpacked in memory. */
export function* readBytes(file: string): Generator<Buffer> {
  const chunks = rawChunks(file);
  try {
    const first = chunks.next();
    if (first.done) return;
    if (first.value[0] === 0x1f && first.value[1] === 0x8b) {
      const whole = gunzip(file, Buffer.concat([first.value, ...chunks]));
      for (let at = 0; at < whole.length; at += CHUNK_BYTES)
        yield whole.subarray(at, at + CHUNK_BYTES);
    } else {
      yield first.value;
      yield* chunks;
    }
  } finally {
    chunks.return(undefined);
  }
}

function* rawChunks(file: string): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'no such file' : code === 'EISDIR' ? 'it is a folder' : code;
    throw new InputError(`Cannot read ${file}: ${reason}.`, { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function gunzip(file: string, packed: Buffer): Buffer {
  try {
    return gunzipSync(packed, { maxOutputLength: LIMITS.gzippedGoldenBytes });
  } catch (cause) {
    throw new InputError(
      `${file} is damaged, or unpacks to over ${LIMITS.gzippedGoldenBytes} bytes. A plain file may be any size.`,
      { cause },
    );
  }
}
