package jvmdates.referee;

/** A call that javac would have rejected, or that scripts may not make. */
final class InvalidCall extends Exception {
  private static final long serialVersionUID = 1;

  InvalidCall(String reason) {
    super(reason, null, false, false);
  }
}
