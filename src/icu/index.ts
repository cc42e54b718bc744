/**
 * `com.ibm.icu.util` and `com.ibm.icu.text`, which Android ships as `android.icu`.
 *
 * @module jvm-dates/icu
 */
// ICU's classes take and return the JDK's, which need their providers.
import '../providers';
import '../optional-providers';

export * from './util';
export * from './text';
