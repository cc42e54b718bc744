import { TextBuilder } from './text-builder';

/** Text that can be changed. */
export class StringBuilder extends TextBuilder {}
