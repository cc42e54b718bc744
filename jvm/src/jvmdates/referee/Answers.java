package jvmdates.referee;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jvmdates.Json;

/** Encodes results and exceptions, without changing any object that it describes. */
final class Answers {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private final ScriptClasses classes;

  Answers(ScriptClasses classes) {
    this.classes = classes;
  }

  Object of(Object value) {
    if (value == Overloads.VOID) return Json.object("void", true);
    if (value == null || value instanceof String || value instanceof Boolean) return value;
    if (value instanceof Character) return value.toString();
    if (value instanceof Double || value instanceof Float) return ofDouble((Number) value);
    if (value instanceof Long) return ofLong((Long) value);
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) return value;
    if (value instanceof Optional) return of(((Optional<?>) value).orElse(null));
    if (value.getClass().isArray()) return ofEach(Json.elementsOf(value));
    if (value instanceof Stream) return of(((Stream<?>) value).toArray());
    if (value instanceof Set) return Json.object("set", ofEach((Set<?>) value));
    if (value instanceof Collection) return ofEach((Collection<?>) value);
    if (value instanceof Map) return ofMap((Map<?, ?>) value);
    Map<String, Object> answer = Json.object("object", classes.nameOf(value.getClass()));
    // getTime() settles what a Date's setters left pending, so it reads a copy.
    if (value instanceof Date) answer.put("time", ofLong(((Date) ((Date) value).clone()).getTime()));
    if (classes.showsText(value.getClass())) answer.put("text", value.toString());
    return answer;
  }

  static Object ofThrown(Throwable thrown) {
    Map<String, Object> answer =
        Json.object("throws", thrown.getClass().getName(), "message", thrown.getMessage());
    if (thrown instanceof ParseException) {
      answer.put("errorOffset", ((ParseException) thrown).getErrorOffset());
    }
    return answer;
  }

  private static Object ofLong(long value) {
    if (value >= -MAX_SAFE_INTEGER && value <= MAX_SAFE_INTEGER) return value;
    return Json.object("long", Long.toString(value));
  }

  private static Object ofDouble(Number number) {
    double value = number.doubleValue();
    boolean whole = Double.compare(value, (long) value) == 0 && Math.abs(value) <= MAX_SAFE_INTEGER;
    return whole ? ofLong((long) value) : Json.object("double", Double.toString(value));
  }

  private List<Object> ofEach(Collection<?> values) {
    List<Object> answers = new ArrayList<>();
    for (Object value : values) answers.add(of(value));
    return answers;
  }

  private Object ofMap(Map<?, ?> map) {
    List<Object> entries = new ArrayList<>();
    map.forEach((key, value) -> entries.add(Arrays.asList(of(key), of(value))));
    return Json.object("map", entries);
  }
}
