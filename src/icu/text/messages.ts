/** ICU's messages, and the number formats that they need. */
import { listedNumberFormat } from './decimal-format';
import { icuNumberFormats } from './number-format';

icuNumberFormats.supply(listedNumberFormat);

export { DecimalFormat } from './decimal-format';
export { type MessageArguments, MessageFormat } from './message-format';
export { type ApostropheMode, MessagePattern } from './message-pattern';
export { NumberFormat } from './number-format';
