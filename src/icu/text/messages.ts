/** ICU's messages, and the number formats that they need. */
import { factoryNumberFormat } from './engine/numbers';
import { icuNumberFormats } from './number-format';

icuNumberFormats.supply(factoryNumberFormat);

export { DecimalFormat } from './decimal-format';
export { type MessageArguments, MessageFormat } from './message-format';
export { type ApostropheMode, MessagePattern } from './message-pattern';
export { NumberFormat } from './number-format';
