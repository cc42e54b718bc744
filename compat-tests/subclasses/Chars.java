package subclasses;

import java.util.Arrays;

/** Shows what {@code getChars} wrote. Its twin is in chars.ts. */
public final class Chars {
  public static String copied(StringBuffer text, int start, int end, int size, int offset) {
    char[] target = new char[size];
    Arrays.fill(target, '.');
    text.getChars(start, end, target, offset);
    return new String(target);
  }
}
