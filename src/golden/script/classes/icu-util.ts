import type { ScriptClass } from '../script-class';

export const icuUtilClasses: readonly ScriptClass[] = [];
