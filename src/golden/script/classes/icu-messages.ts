import {
  DecimalFormat,
  MessageFormat,
  MessagePattern,
  NumberFormat,
} from '../../../icu/text/messages';
import type { ScriptClass } from '../script-class';

const TEXT = 'com.ibm.icu.text';

export const icuMessagesClasses: readonly ScriptClass[] = [
  { javaName: `${TEXT}.NumberFormat`, name: 'icu.NumberFormat', type: NumberFormat },
  {
    javaName: `${TEXT}.NumberFormat$Field`,
    name: 'icu.NumberFormat.Field',
    type: NumberFormat.Field,
    showsText: true,
  },
  { javaName: `${TEXT}.DecimalFormat`, name: 'icu.DecimalFormat', type: DecimalFormat },
  { javaName: `${TEXT}.MessageFormat`, name: 'icu.MessageFormat', type: MessageFormat },
  {
    javaName: `${TEXT}.MessageFormat$Field`,
    name: 'icu.MessageFormat.Field',
    type: MessageFormat.Field,
    showsText: true,
  },
  {
    javaName: `${TEXT}.MessagePattern$ApostropheMode`,
    type: MessagePattern.ApostropheMode,
    showsText: true,
  },
];
