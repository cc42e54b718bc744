import {
  ChoiceFormat,
  Currency,
  DecimalFormat,
  DecimalFormatSymbols,
  Double,
  JavaString,
  MessageFormat,
  NumberFormat,
  RoundingMode,
} from '../../../index';
import type { ScriptClass } from '../script-class';

export const messagesClasses: readonly ScriptClass[] = [
  { javaName: 'java.text.NumberFormat', type: NumberFormat },
  { javaName: 'java.text.NumberFormat$Field', type: NumberFormat.Field, showsText: true },
  { javaName: 'java.text.DecimalFormat', type: DecimalFormat },
  { javaName: 'java.text.DecimalFormatSymbols', type: DecimalFormatSymbols },
  { javaName: 'java.text.ChoiceFormat', type: ChoiceFormat },
  { javaName: 'java.text.MessageFormat', type: MessageFormat },
  { javaName: 'java.text.MessageFormat$Field', type: MessageFormat.Field, showsText: true },
  { javaName: 'java.math.RoundingMode', type: RoundingMode, showsText: true },
  { javaName: 'java.util.Currency', type: Currency, showsText: true },
  { javaName: 'java.lang.Double', type: Double, only: ['valueOf', 'toString', 'parseDouble'] },
  { javaName: 'java.lang.String', type: JavaString, only: ['format', 'valueOf'] },
];
