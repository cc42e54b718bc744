import { TextBuilder } from './text-builder';

/** Text that can be changed. Formats append to one. */
export class StringBuffer extends TextBuilder {
  /** @internal */
  static readonly javaName: string = 'java.lang.StringBuffer';
}
