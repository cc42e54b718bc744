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
 * Runs call scripts on this JVM. The first line of input holds the settings, and is answered with
 * the JVM's identity. Each later line is a sequence of calls, answered with a line of answers.
 */
public final class Referee {
  /** Marks our lines, since JVM flags and agents may print to standard output too. */
  private static final String MARK = "\u001e";

  private static final PrintStream OUT =
      new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
  private static final long IDLE = Long.MAX_VALUE;

  private static long deadline = IDLE;

  private Referee() {}

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Map<?, ?> settings = (Map<?, ?>) Json.parse(in.readLine());
    ScriptClasses classes = new ScriptClasses((List<?>) settings.get("classes"));
    List<?> prelude = (List<?>) settings.get("prelude");
    int timeLimit = (Integer) settings.get("timeLimitMillis");
    new Interpreter(classes).run(prelude);
    reply(identity());
    startWatchdog();
    while (true) {
      if (!in.ready()) OUT.flush();
      String line = in.readLine();
      if (line == null) break;
      allow(timeLimit);
      new Interpreter(classes).run(prelude);
      reply(new Interpreter(classes).run((List<?>) Json.parse(line)));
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

  private static synchronized void allow(int millis) {
    deadline = System.currentTimeMillis() + millis;
  }

  private static synchronized void reply(Object answer) {
    deadline = IDLE;
    OUT.print(MARK + Json.write(answer) + "\n");
  }

  /** A looping thread cannot be stopped, so the answer is null and the process ends. */
  private static synchronized void haltIfOverdue() {
    if (System.currentTimeMillis() <= deadline) return;
    reply(null);
    OUT.flush();
    Runtime.getRuntime().halt(0);
  }

  private static void startWatchdog() {
    Thread watchdog =
        new Thread(
            () -> {
              try {
                while (true) {
                  Thread.sleep(100);
                  haltIfOverdue();
                }
              } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
              }
            });
    watchdog.setDaemon(true);
    watchdog.start();
  }
}
