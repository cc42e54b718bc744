package jvmdates.referee;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.text.SimpleDateFormat;
import java.time.zone.ZoneRulesProvider;
import java.util.List;
import java.util.Map;
import jvmdates.Json;

/**
 * Runs call scripts on this JVM. A line of input with an object holds settings, and is answered
 * with the JVM's identity. A line with an array is a sequence of calls, and gets their answers.
 */
public final class Referee {
  /** Marks our lines, since JVM flags and agents may print to standard output too. */
  private static final String MARK = "\u001e";

  private static final PrintStream OUT =
      new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));

  private Referee() {}

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Map<?, ?> settings = null;
    ScriptClasses classes = null;
    Watchdog watchdog = new Watchdog(Referee::giveUp);
    while (true) {
      if (!in.ready()) OUT.flush();
      String line = in.readLine();
      if (line == null) break;
      Object request = Json.parse(line);
      if (request instanceof Map) {
        settings = (Map<?, ?>) request;
        classes = new ScriptClasses((List<?>) settings.get("classes"));
      }
      new Interpreter(classes).run((List<?>) settings.get("prelude"));
      watchdog.allow((Integer) settings.get("timeLimitMillis"));
      Object answer = request == settings ? identity() : new Interpreter(classes).run((List<?>) request);
      watchdog.rest();
      reply(answer);
    }
    OUT.flush();
  }

  private static Object identity() {
    return Json.object(
        "vendor", System.getProperty("java.vendor"),
        "version", System.getProperty("java.runtime.version"),
        "localeProviders", System.getProperty("java.locale.providers"),
        "tzdb", ZoneRulesProvider.getVersions("UTC").lastKey(),
        "now", System.currentTimeMillis(),
        "twoDigitYearStart", twoDigitYearStart());
  }

  /** The default locale's calendar decides the window, so this waits for the prelude. */
  private static String twoDigitYearStart() {
    return new SimpleDateFormat().get2DigitYearStart().toInstant().toString();
  }

  private static void reply(Object answer) {
    OUT.print(MARK + Json.write(answer) + "\n");
  }

  /** A looping thread cannot be stopped, so the answer is null and the process ends. */
  private static void giveUp() {
    reply(null);
    OUT.flush();
    Runtime.getRuntime().halt(0);
  }
}
