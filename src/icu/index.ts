/** `jvm-dates/icu`: `com.ibm.icu.util` and `com.ibm.icu.text`, which Android ships as `android.icu`. */
// JVM_DATES_PITFALLS also holds for a program that imports only this.
import '../exports/diagnostics';

export * from './util';
export * from './text';
