import type { ScriptClass } from '../script-class';

export const calendarsClasses: readonly ScriptClass[] = [];
