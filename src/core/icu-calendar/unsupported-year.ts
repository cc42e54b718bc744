import { UnsupportedOperationException } from '../exceptions';

/** An astronomical calendar was asked about a year for which it may not agree with ICU. */
export class UnsupportedYear extends UnsupportedOperationException {
  static override readonly javaName: string = 'java.lang.UnsupportedOperationException';
}
