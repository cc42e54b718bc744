package jvmdates;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The little JSON that our programs need, so that they run on a JVM with no other jar. */
public final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Gives a Map, List, String, Integer, Double, Boolean or null. The input is our own. */
  public static Object parse(String text) {
    return new Json(text).value();
  }

  /** Makes an ordered map from keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** Writes ASCII only, so that neither the platform's charset nor a lone surrogate matters. */
  public static String write(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  private static void write(Object value, StringBuilder out) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        writeString(String.valueOf(entry.getKey()), out);
        write(entry.getValue(), out.append(':'));
        out.append(',');
      }
      close('}', out);
    } else if (value instanceof Iterable) {
      out.append('[');
      for (Object element : (Iterable<?>) value) {
        write(element, out);
        out.append(',');
      }
      close(']', out);
    } else if (value.getClass().isArray()) {
      write(elementsOf(value), out);
    } else {
      writeString(value.toString(), out);
    }
  }

  /** The elements of an array of any type. */
  public static List<Object> elementsOf(Object array) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) elements.add(Array.get(array, i));
    return elements;
  }

  private static void close(char bracket, StringBuilder out) {
    if (out.charAt(out.length() - 1) == ',') out.setLength(out.length() - 1);
    out.append(bracket);
  }

  private static void writeString(String value, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') out.append('\\').append(c);
      else if (c >= ' ' && c <= '~') out.append(c);
      else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }
    out.append('"');
  }

  private Object value() {
    switch (peek()) {
      case '{':
        Map<String, Object> map = new LinkedHashMap<>();
        for (at++; hasMoreBefore('}'); ) {
          String key = (String) value();
          peek();
          at++;
          map.put(key, value());
        }
        return map;
      case '[':
        List<Object> list = new ArrayList<>();
        for (at++; hasMoreBefore(']'); ) list.add(value());
        return list;
      case '"':
        return string();
      default:
        return literal();
    }
  }

  private char peek() {
    while (text.charAt(at) <= ' ') at++;
    return text.charAt(at);
  }

  private boolean hasMoreBefore(char bracket) {
    char next = peek();
    if (next == ',' || next == bracket) at++;
    return next != bracket;
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (at++; text.charAt(at) != '"'; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        c = text.charAt(++at);
        if (c == 'u') {
          c = (char) Integer.parseInt(text.substring(at + 1, at + 5), 16);
          at += 4;
        } else if ("bfnrt".indexOf(c) >= 0) {
          c = "\b\f\n\r\t".charAt("bfnrt".indexOf(c));
        }
      }
      out.append(c);
    }
    at++;
    return out.toString();
  }

  private Object literal() {
    int start = at;
    while (at < text.length() && ",]} \t\r\n".indexOf(text.charAt(at)) < 0) at++;
    String word = text.substring(start, at);
    if (word.equals("null")) return null;
    if (word.equals("true") || word.equals("false")) return Boolean.valueOf(word);
    double number = Double.parseDouble(word);
    if (number == (int) number) return (int) number;
    return number;
  }
}
