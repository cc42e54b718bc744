import type { ScriptClass } from '../script-class';

export const messagesClasses: readonly ScriptClass[] = [];
