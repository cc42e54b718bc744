import type { ScriptClass } from '../script-class';

export const dateFormatsClasses: readonly ScriptClass[] = [];
