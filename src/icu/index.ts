/** `jvm-dates/icu`: `com.ibm.icu.util` and `com.ibm.icu.text`, which Android ships as `android.icu`. */
export * from './util';
export * from './text';
