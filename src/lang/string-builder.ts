import { TextBuilder } from './text-builder';

/** Text that can be changed. */
export class StringBuilder extends TextBuilder {
  /** @internal */
  static readonly javaName: string = 'java.lang.StringBuilder';
}
