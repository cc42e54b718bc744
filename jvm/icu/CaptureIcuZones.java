import com.ibm.icu.util.AnnualTimeZoneRule;
import com.ibm.icu.util.BasicTimeZone;
import com.ibm.icu.util.DateTimeRule;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeArrayTimeZoneRule;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.TimeZoneRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jvmdates.Json;

/** Prints ICU's zone rules, and what it knows about each zone ID, as JSON. */
public final class CaptureIcuZones {
  public static void main(String[] args) {
    List<String> ids = new ArrayList<>(Arrays.asList(TimeZone.getAvailableIDs()));
    ids.add(TimeZone.UNKNOWN_ZONE_ID);
    Map<String, Object> zones = new TreeMap<>();
    Map<String, Object> facts = new TreeMap<>();
    Map<String, Object> windows = new TreeMap<>();
    for (String id : ids) {
      zones.put(id, history((BasicTimeZone) TimeZone.getTimeZone(id)));
      facts.put(id, facts(id));
      String windowsId = TimeZone.getWindowsID(id);
      if (windowsId != null) windows.computeIfAbsent(windowsId, CaptureIcuZones::zonesByRegion);
    }
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("version", TimeZone.getTZDataVersion());
    all.put("zones", zones);
    all.put("facts", facts);
    all.put("windows", windows);
    System.out.println(Json.write(all));
  }

  private static Map<String, Object> history(BasicTimeZone zone) {
    TimeZoneRule[] rules = zone.getTimeZoneRules();
    TreeMap<Long, TimeZoneRule> changes = new TreeMap<>();
    List<AnnualTimeZoneRule> annual = new ArrayList<>();
    for (TimeZoneRule rule : rules) {
      if (rule instanceof AnnualTimeZoneRule) annual.add((AnnualTimeZoneRule) rule);
      if (!(rule instanceof TimeArrayTimeZoneRule)) continue;
      for (long time : ((TimeArrayTimeZoneRule) rule).getStartTimes()) changes.put(time / 1000, rule);
    }
    List<TimeZoneRule> periods = new ArrayList<>(changes.values());
    periods.add(0, rules[0]);
    List<Integer> wall = new ArrayList<>();
    List<Integer> standard = new ArrayList<>();
    for (TimeZoneRule period : periods) {
      wall.add(wallSeconds(period));
      standard.add(period.getRawOffset() / 1000);
    }
    annual.sort((a, b) -> a.getRule().getRuleMonth() - b.getRule().getRuleMonth());
    List<Object> lastRules = new ArrayList<>();
    for (int i = 0; i < annual.size(); i++) {
      requireStartAfter(changes.lastKey(), annual.get(i));
      lastRules.add(annualRule(annual.get(i), annual.get(1 - i)));
    }
    Map<String, Object> history = new LinkedHashMap<>();
    history.put("times", new ArrayList<>(changes.keySet()));
    history.put("wall", wall);
    history.put("standard", standard);
    history.put("lastRules", lastRules);
    return history;
  }

  /** The first year of the annual rules is not stored, since it always follows the last change. */
  private static void requireStartAfter(long lastChange, AnnualTimeZoneRule rule) {
    GregorianCalendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE);
    calendar.setTimeInMillis(lastChange * 1000);
    if (calendar.get(GregorianCalendar.YEAR) + 1 != rule.getStartYear()) {
      throw new IllegalStateException("Unexpected first year: " + rule);
    }
  }

  private static int wallSeconds(TimeZoneRule rule) {
    return (rule.getRawOffset() + rule.getDSTSavings()) / 1000;
  }

  private static Map<String, Object> annualRule(AnnualTimeZoneRule to, TimeZoneRule from) {
    DateTimeRule when = to.getRule();
    int day = when.getRuleDayOfMonth();
    if (when.getDateRuleType() == DateTimeRule.DOW_LEQ_DOM && when.getRuleMonth() != 1) {
      day -= java.time.Month.of(when.getRuleMonth() + 1).maxLength() + 1;
    } else if (when.getDateRuleType() != DateTimeRule.DOW_GEQ_DOM) {
      throw new IllegalStateException("Unexpected kind of rule: " + to);
    }
    Map<String, Object> rule = new LinkedHashMap<>();
    rule.put("month", when.getRuleMonth());
    rule.put("dayOfMonth", day);
    rule.put("dayOfWeek", when.getRuleDayOfWeek());
    rule.put("secondOfDay", when.getRuleMillisInDay() / 1000);
    rule.put("clock", when.getTimeRuleType());
    rule.put("standard", to.getRawOffset() / 1000);
    rule.put("before", wallSeconds(from));
    rule.put("after", wallSeconds(to));
    return rule;
  }

  private static Map<String, Object> facts(String id) {
    List<String> equivalents = new ArrayList<>();
    for (int i = 0; i < TimeZone.countEquivalentIDs(id); i++) {
      equivalents.add(TimeZone.getEquivalentID(id, i));
    }
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("canonical", TimeZone.getCanonicalID(id));
    facts.put("region", id.equals(TimeZone.UNKNOWN_ZONE_ID) ? null : TimeZone.getRegion(id));
    facts.put("windows", TimeZone.getWindowsID(id));
    facts.put("equivalents", equivalents);
    return facts;
  }

  /** The world's zone is under 001, and only the regions that differ from it are listed. */
  private static Map<String, Object> zonesByRegion(String windowsId) {
    String world = TimeZone.getIDForWindowsID(windowsId, null);
    Map<String, Object> zones = new TreeMap<>();
    zones.put("001", world);
    for (String region : CaptureIcuCalendars.regionCodes()) {
      String id = TimeZone.getIDForWindowsID(windowsId, region);
      if (!id.equals(world)) zones.put(region, id);
    }
    return zones;
  }
}
