package subclasses;

import com.ibm.icu.util.TimeZone;
import java.util.Date;

/** A zone of a user's own, with no transitions to list: an hour ahead from April to September. */
public class IcuSeasonZone extends TimeZone {
  private int rawOffset;

  public IcuSeasonZone(int rawOffset) {
    this.rawOffset = rawOffset;
    setID("Season");
  }

  @Override
  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    return rawOffset + (month >= 3 && month < 9 ? 3_600_000 : 0);
  }

  @Override
  public int getRawOffset() {
    return rawOffset;
  }

  @Override
  public void setRawOffset(int rawOffset) {
    this.rawOffset = rawOffset;
  }

  @Override
  public boolean useDaylightTime() {
    return true;
  }

  @Override
  public boolean inDaylightTime(Date date) {
    return getOffset(date.getTime()) != rawOffset;
  }

  @Override
  public String toString() {
    return "Season";
  }
}
