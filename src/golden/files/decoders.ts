export interface Decoder {
  readonly encoding: string;
  /** Throws on bytes that the encoding does not have. */
  decode(bytes: Uint8Array, more: boolean): string;
}

/** Java's and Windows' names for code pages, where the WHATWG labels lack them. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['ms936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['ms949', 'euc-kr'],
  ['cp950', 'big5'],
  ['ms950', 'big5'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
]);

export function decoderFor(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label, { fatal: true });
    return {
      encoding: decoder.encoding,
      // Only the streaming path is right for windows-1252: Node 20 otherwise reads it as Latin-1.
      decode: (bytes, more) => decoder.decode(bytes, { stream: more }),
    };
  } catch {
    return undefined;
  }
}
