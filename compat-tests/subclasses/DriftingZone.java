package subclasses;

import java.util.SimpleTimeZone;

/** Overrides only the offset at an instant, which some of the JVM's paths use and others skip. */
public class DriftingZone extends SimpleTimeZone {
  public DriftingZone(int rawOffset) {
    super(rawOffset, "Drifting", 2, -1, 1, 7_200_000, 9, -1, 1, 7_200_000);
  }

  @Override
  public int getOffset(long date) {
    return super.getOffset(date) + (date < 0 ? 0 : 60_000);
  }
}
