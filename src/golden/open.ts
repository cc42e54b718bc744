import { type Block, readBlocks } from './files/text';
import { InputError } from './input-error';
import { type Script, readScript } from './script/file';
import { type Table, readTable } from './table/read';

/** A golden file being streamed. Close it however the reading ends. */
export type OpenFile = (Table | Script) & { close(): void };

/** Tells a script from a table by its content, whatever the file is called. */
export function openGoldenFile(file: string, encoding: string | undefined): OpenFile {
  const blocks = readBlocks(file, encoding);
  const close = (): void => void blocks.return(undefined);
  try {
    const next = blocks.next();
    if (next.done || next.value.text.trim() === '') throw noCases(file);
    const first: Block = next.value;
    const isScript = /^\s*\{\s*["\r\n]/.test(first.text);
    return {
      ...(isScript ? readScript(file, first, blocks) : readTable(file, first, blocks)),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

export function noCases(file: string): InputError {
  return new InputError(`${file} has no cases.`);
}
