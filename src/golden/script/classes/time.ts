import type { ScriptClass } from '../script-class';

export const timeClasses: readonly ScriptClass[] = [];
