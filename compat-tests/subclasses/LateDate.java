package subclasses;

import java.util.Date;

/** A date whose getTime is overridden, which some of Date's methods use and others skip. */
public class LateDate extends Date {
  public LateDate(long millis) {
    super(millis);
  }

  @Override
  public long getTime() {
    return super.getTime() + 90_000_000;
  }
}
