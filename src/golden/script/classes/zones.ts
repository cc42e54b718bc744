import type { ScriptClass } from '../script-class';

export const zonesClasses: readonly ScriptClass[] = [];
