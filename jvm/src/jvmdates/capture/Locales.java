package jvmdates.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Makes locales from their parts, and the codes to try for those parts. */
public final class Locales {
  /** Private-use codes, which stand for every code that the JVM has no data for. */
  public static final String OTHER_LANGUAGE = "qaa";
  public static final String OTHER_SCRIPT = "Qaaa";
  public static final String OTHER_REGION = "QM";
  public static final String OTHER_VARIANT = "other";

  private Locales() {}

  /** Unlike {@code Locale.Builder}, this keeps variants such as the JP of ja_JP_JP. */
  public static Locale of(
      String language, String script, String region, String variant, String keywords) {
    if (script.isEmpty() && keywords.isEmpty()) return new Locale(language, region, variant);
    StringBuilder tag = new StringBuilder(language.isEmpty() ? "und" : language);
    if (!script.isEmpty()) tag.append('-').append(script);
    if (!region.isEmpty()) tag.append('-').append(region);
    if (!keywords.isEmpty()) tag.append("-u-").append(keywords);
    if (!variant.isEmpty()) tag.append("-x-lvariant-").append(variant.replace('_', '-'));
    return Locale.forLanguageTag(tag.toString());
  }

  /** The same locale with these {@code -u-} keywords, such as {@code ca-japanese}, and no other. */
  public static Locale withKeywords(Locale locale, String keywords) {
    return of(
        locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant(), keywords);
  }

  /** Every code of {@code length} characters from {@code first} to {@code last}. */
  static List<String> codes(char first, char last, int length) {
    if (length == 0) return Arrays.asList("");
    List<String> codes = new ArrayList<>();
    for (String start : codes(first, last, length - 1)) {
      for (char c = first; c <= last; c++) codes.add(start + c);
    }
    return codes;
  }

  /** Every well-formed region code. */
  static List<String> regionCodes() {
    List<String> codes = codes('A', 'Z', 2);
    codes.addAll(codes('0', '9', 3));
    return codes;
  }

  static List<String> words(String text) {
    return Arrays.asList(text.split(" "));
  }
}
