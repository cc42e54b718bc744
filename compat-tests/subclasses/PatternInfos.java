package subclasses;

import com.ibm.icu.text.DateTimePatternGenerator;

/** Reads fields, which a script cannot. Its twin is in icu-format-subclasses.ts. */
public final class PatternInfos {
  public static String describe(DateTimePatternGenerator.PatternInfo info) {
    return info.status + " " + info.conflictingPattern;
  }
}
