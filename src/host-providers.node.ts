import './optional-providers';
import { decimalSupport } from './text/decimal-support';

// Dates seldom need the number formats, and compiling them would delay the first date.
decimalSupport.supplyOnDemand(() => require('./index').DecimalFormat);
