package subclasses;

import java.util.Date;
import java.util.TimeZone;

/** A user's own zone: daylight time in every second block of 2^33 milliseconds. */
public class SeasonZone extends TimeZone {
  private int rawOffset;
  private final boolean usesDaylight;

  public SeasonZone(int rawOffset, boolean usesDaylight) {
    this.rawOffset = rawOffset;
    this.usesDaylight = usesDaylight;
    setID("Season");
  }

  @Override
  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    return month;
  }

  @Override
  public int getRawOffset() {
    return rawOffset;
  }

  @Override
  public void setRawOffset(int offsetMillis) {
    rawOffset = offsetMillis;
  }

  @Override
  public boolean useDaylightTime() {
    return usesDaylight;
  }

  @Override
  public boolean inDaylightTime(Date date) {
    return usesDaylight && ((date.getTime() >> 33) & 1) == 1;
  }
}
