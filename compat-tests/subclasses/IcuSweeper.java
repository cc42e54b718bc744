package subclasses;

import com.ibm.icu.util.BasicTimeZone;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZoneTransition;
import java.util.ArrayList;
import java.util.List;

/** The inner loops of the ICU sweeps. Each gives one line of text for each case. */
public final class IcuSweeper {
  private IcuSweeper() {}

  /** Every field of each day, its month's length, and the day that its date leads back to. */
  public static List<String> days(Calendar calendar, long start, int count) {
    List<String> lines = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      calendar.setTimeInMillis(start + day * 86_400_000L);
      StringBuilder line = new StringBuilder();
      int[] fields = new int[calendar.getFieldCount()];
      for (int field = 0; field < fields.length; field++) {
        fields[field] = calendar.get(field);
        line.append(fields[field]).append(' ');
      }
      line.append(calendar.getActualMaximum(Calendar.DATE)).append(' ');
      calendar.clear();
      for (int field : new int[] {0, 1, 2, 22, 5}) calendar.set(field, fields[field]);
      lines.add(line.append(calendar.get(Calendar.JULIAN_DAY)).toString());
    }
    return lines;
  }

  /** Each month's first day, and with `rolls` where rolling by months leads from there. */
  public static List<String> months(Calendar calendar, int year, boolean rolls) {
    List<String> lines = new ArrayList<>();
    for (int month = 0; month < 12; month++) {
      calendar.clear();
      calendar.set(Calendar.EXTENDED_YEAR, year);
      calendar.set(Calendar.MONTH, month);
      long start = calendar.getTimeInMillis();
      if (rolls) calendar.roll(Calendar.MONTH, 12 - month);
      lines.add(start + " " + calendar.getTimeInMillis());
    }
    return lines;
  }

  /** Each transition, the offsets around it, and how wall times on its edges are read. */
  public static List<String> transitions(BasicTimeZone zone, long end) {
    List<String> lines = new ArrayList<>();
    int[] offsets = new int[2];
    TimeZoneTransition next = zone.getNextTransition(Long.MIN_VALUE, true);
    for (; next != null && next.getTime() < end; next = zone.getNextTransition(next.getTime(), false)) {
      long time = next.getTime();
      TimeZoneTransition previous = zone.getPreviousTransition(time, false);
      StringBuilder line = new StringBuilder(time + " " + (previous == null ? 0 : previous.getTime()));
      for (int offset : new int[] {zone.getOffset(time - 1), zone.getOffset(time)}) {
        line.append(' ').append(offset);
        for (int i = 0; i < 12; i++) {
          BasicTimeZone.LocalOption option = BasicTimeZone.LocalOption.values()[i / 2];
          zone.getOffsetFromLocal(time + offset - i % 2, option, option, offsets);
          line.append(' ').append((offsets[0] + offsets[1]) / 1000);
        }
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
