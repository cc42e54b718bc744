import { RuntimeException } from '../../core/exceptions';

/** Thrown by `new SimpleDateFormat()` where the locale's short date has numerals of its own. */
export class UResourceTypeMismatchException extends RuntimeException {
  static override readonly javaName: string = 'com.ibm.icu.util.UResourceTypeMismatchException';
}
