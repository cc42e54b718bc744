package subclasses;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;

/** A calendar of a user's own: ten months of 36 or 37 days, and an extra field for the half-year. */
public class IcuDecimalCalendar extends Calendar {
  private static final int HALF = BASE_FIELD_COUNT;
  private static final int[][][] DAY_BEFORE_WEEK = {
    {{DAY_OF_MONTH}, {DAY_OF_YEAR}, {RESOLVE_REMAP | DAY_OF_YEAR, HALF}},
    {{WEEK_OF_YEAR, DAY_OF_WEEK}, {WEEK_OF_MONTH}}
  };

  private boolean ownTable;

  public IcuDecimalCalendar() {}

  public IcuDecimalCalendar(TimeZone zone, ULocale locale) {
    super(zone, locale);
  }

  public void useOwnTable() {
    ownTable = true;
  }

  @Override
  protected int[][][] getFieldResolutionTable() {
    return ownTable ? DAY_BEFORE_WEEK : super.getFieldResolutionTable();
  }

  @Override
  protected int[] handleCreateFields() {
    return new int[HALF + 1];
  }

  @Override
  protected int handleGetLimit(int field, int type) {
    boolean low = type == MINIMUM || type == GREATEST_MINIMUM;
    int extra = type == MAXIMUM ? 1 : 0;
    if (field == ERA) return 0;
    if (field == MONTH) return low ? 0 : 9;
    if (field == DAY_OF_MONTH) return low ? 1 : 36 + extra;
    if (field == DAY_OF_YEAR) return low ? 1 : 365;
    if (field == WEEK_OF_YEAR) return low ? 1 : 52 + extra;
    if (field == DAY_OF_WEEK_IN_MONTH) return low ? -1 : 5 + extra;
    if (field == HALF) return low ? 0 : 1;
    return low ? -20000 : 20000;
  }

  @Override
  protected int handleGetExtendedYear() {
    return internalGet(newerField(EXTENDED_YEAR, YEAR), 2000);
  }

  @Override
  protected int getDefaultMonthInYear(int year) {
    return 2;
  }

  @Override
  protected int getDefaultDayInMonth(int year, int month) {
    return 3;
  }

  @Override
  protected int handleComputeMonthStart(int year, int month, boolean useMonth) {
    return JAN_1_1_JULIAN_DAY + 365 * year + floorDivide(73 * month, 2);
  }

  @Override
  protected void handleComputeFields(int julianDay) {
    int[] rest = new int[1];
    int year = floorDivide(julianDay - JAN_1_1_JULIAN_DAY - 1, 365, rest);
    int month = (2 * rest[0] + 1) / 73;
    internalSet(ERA, 0);
    internalSet(YEAR, year);
    internalSet(EXTENDED_YEAR, year);
    internalSet(MONTH, month);
    internalSet(DAY_OF_MONTH, rest[0] - 73 * month / 2 + 1);
    internalSet(DAY_OF_YEAR, rest[0] + 1);
    internalSet(HALF, month / 5);
  }

  @Override
  protected String fieldName(int field) {
    return field == HALF ? "HALF" : super.fieldName(field);
  }

  @Override
  public String toString() {
    return super.toString().replace("subclasses.", "");
  }

  @Override
  public String getDisplayName(ULocale locale) {
    return super.getDisplayName(locale).replace("subclasses.", "");
  }

  @Override
  public String getDisplayName(java.util.Locale locale) {
    return super.getDisplayName(locale).replace("subclasses.", "");
  }

  /** Calls a protected member. */
  public long poke(String member, int a, int b, int c) {
    switch (member) {
      case "complete": complete(); return 0;
      case "computeTime": computeTime(); return internalGetTimeInMillis();
      case "computeFields": computeFields(); return 0;
      case "computeJulianDay": return computeJulianDay();
      case "computeMillisInDay": return computeMillisInDay();
      case "computeMillisInDayLong": return computeMillisInDayLong();
      case "computeZoneOffset": return computeZoneOffset(b * ONE_WEEK, (long) c);
      case "computeGregorianFields":
        computeGregorianFields(b);
        return getGregorianYear() + 7L * getGregorianMonth() + 100 * getGregorianDayOfMonth() + 10000 * getGregorianDayOfYear();
      case "computeGregorianMonthStart": return computeGregorianMonthStart(b, c);
      case "handleComputeJulianDay": return handleComputeJulianDay(a);
      case "handleGetMonthLength": return handleGetMonthLength(b, c);
      case "handleGetYearLength": return handleGetYearLength(b);
      case "internalGet": return internalGet(a) + 3L * internalGet(a, b);
      case "internalSet": internalSet(a, b); return 0;
      case "getStamp": return getStamp(a);
      case "newestStamp": return newestStamp(ERA, a, UNSET);
      case "newerField": return newerField(a, MONTH);
      case "resolveFields": return resolveFields(getFieldResolutionTable());
      case "getLimit": return getLimit(a, b & 3);
      case "pinField": pinField(a); return 0;
      case "prepareGetActual": prepareGetActual(a, b % 2 == 0); return 0;
      case "validateFields": validateFields(); return 0;
      case "validateField": validateField(a); return 0;
      case "validateRange": validateField(a, c, b); return 0;
      case "weekNumber": return weekNumber(b, a) + 100L * weekNumber(b, c, a);
      case "isGregorianLeapYear": return isGregorianLeapYear(b) ? 1 : 0;
      case "gregorianMonthLength": return gregorianMonthLength(b, a) + 100 * gregorianPreviousMonthLength(b, a);
      case "floorDivide": return floorDivide(b, c);
      case "millisToJulianDay": return millisToJulianDay((long) b * ONE_HOUR);
      case "julianDayToMillis": return julianDayToMillis(b) / ONE_DAY;
      case "julianDayToDayOfWeek": return julianDayToDayOfWeek(b);
      default: return MAX_DATE.getTime() / ONE_DAY + MIN_DATE.getTime() / ONE_DAY + MIN_JULIAN;
    }
  }
}
