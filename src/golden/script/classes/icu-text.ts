import type { ScriptClass } from '../script-class';

export const icuTextClasses: readonly ScriptClass[] = [];
