package jvmdates.capture;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import jvmdates.Json;

/** Reads the running JVM's tz database through java.time, as the library's CapturedZones. */
public final class ZoneCapture {
  private static final long DAY = 86_400;
  private static final long YEAR_1800 = -5_364_662_400L;
  private static final long YEAR_2100 = 4_102_444_800L;

  private ZoneCapture() {}

  public static void main(String[] args) {
    System.out.println(Json.write(capture()));
  }

  public static Map<String, Object> capture() {
    Map<ZoneRules, Object> histories = new HashMap<>();
    Map<String, Object> zones = new LinkedHashMap<>();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      zones.put(id, histories.computeIfAbsent(ZoneId.of(id).getRules(), r -> history(id, r)));
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("version", ZoneRulesProvider.getVersions("UTC").lastKey());
    result.put("zones", zones);
    return result;
  }

  private static Map<String, Object> history(String id, ZoneRules rules) {
    TreeSet<Long> changes = new TreeSet<>();
    for (ZoneOffsetTransition change : rules.getTransitions()) changes.add(change.toEpochSecond());
    changes.addAll(standardChanges(id, rules));

    List<Integer> wall = new ArrayList<>();
    List<Integer> standard = new ArrayList<>();
    wall.add(rules.getOffset(Instant.ofEpochSecond(YEAR_1800)).getTotalSeconds());
    standard.add(standardAt(rules, YEAR_1800).getTotalSeconds());
    Map<Long, ZoneOffset> listed = new HashMap<>();
    for (ZoneOffsetTransition change : rules.getTransitions()) {
      listed.put(change.toEpochSecond(), change.getOffsetAfter());
    }
    for (long time : changes) {
      ZoneOffset after = listed.get(time);
      wall.add(after == null ? wall.get(wall.size() - 1) : after.getTotalSeconds());
      standard.add(standardAt(rules, time).getTotalSeconds());
    }
    List<Object> lastRules = new ArrayList<>();
    for (ZoneOffsetTransitionRule rule : rules.getTransitionRules()) lastRules.add(annual(rule));

    Map<String, Object> history = new LinkedHashMap<>();
    history.put("times", new ArrayList<>(changes));
    history.put("wall", wall);
    history.put("standard", standard);
    history.put("lastRules", lastRules);
    return history;
  }

  /** No method lists the changes of standard offset: search, then prove the list complete. */
  private static List<Long> standardChanges(String id, ZoneRules rules) {
    for (long step = 64 * DAY; step >= DAY / 16; step /= 32) {
      List<ZoneOffsetTransition> found = searchStandardChanges(rules, step);
      ZoneRules rebuilt =
          ZoneRules.of(
              standardAt(rules, YEAR_1800),
              rules.getOffset(Instant.ofEpochSecond(YEAR_1800)),
              found,
              rules.getTransitions(),
              rules.getTransitionRules());
      if (rebuilt.equals(rules)) {
        List<Long> times = new ArrayList<>();
        for (ZoneOffsetTransition change : found) times.add(change.toEpochSecond());
        return times;
      }
    }
    throw new IllegalStateException("Cannot find every change of standard offset in " + id);
  }

  private static List<ZoneOffsetTransition> searchStandardChanges(ZoneRules rules, long step) {
    List<ZoneOffsetTransition> found = new ArrayList<>();
    for (long time = YEAR_1800; time < YEAR_2100; ) {
      ZoneOffset before = standardAt(rules, time);
      long next = time + step;
      if (!standardAt(rules, next).equals(before)) {
        while (next - time > 1) {
          long middle = time + (next - time) / 2;
          if (standardAt(rules, middle).equals(before)) time = middle;
          else next = middle;
        }
        found.add(
            ZoneOffsetTransition.of(
                Instant.ofEpochSecond(next).atOffset(before).toLocalDateTime(),
                before,
                standardAt(rules, next)));
      }
      time = next;
    }
    return found;
  }

  private static ZoneOffset standardAt(ZoneRules rules, long epochSecond) {
    return rules.getStandardOffset(Instant.ofEpochSecond(epochSecond));
  }

  private static Map<String, Object> annual(ZoneOffsetTransitionRule rule) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("month", rule.getMonth().ordinal());
    result.put("dayOfMonth", rule.getDayOfMonthIndicator());
    result.put("dayOfWeek", rule.getDayOfWeek() == null ? 0 : rule.getDayOfWeek().getValue() % 7 + 1);
    result.put("secondOfDay", rule.isMidnightEndOfDay() ? (int) DAY : rule.getLocalTime().toSecondOfDay());
    result.put("clock", clock(rule.getTimeDefinition()));
    result.put("standard", rule.getStandardOffset().getTotalSeconds());
    result.put("before", rule.getOffsetBefore().getTotalSeconds());
    result.put("after", rule.getOffsetAfter().getTotalSeconds());
    return result;
  }

  /** Numbered as SimpleTimeZone's time modes. */
  private static int clock(ZoneOffsetTransitionRule.TimeDefinition definition) {
    if (definition == ZoneOffsetTransitionRule.TimeDefinition.WALL) return 0;
    return definition == ZoneOffsetTransitionRule.TimeDefinition.STANDARD ? 1 : 2;
  }
}
