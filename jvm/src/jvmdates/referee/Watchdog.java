package jvmdates.referee;

import java.lang.management.ManagementFactory;

/** Notices when the thread that made it has spent too long on one piece of work. */
final class Watchdog {
  private static final int TICK_MILLIS = 250;

  private final long watchedThread = Thread.currentThread().getId();
  private final Runnable onOverdue;
  private int limitMillis;
  private boolean isWorking;
  private int ticks;
  private long startMillis;

  Watchdog(Runnable onOverdue) {
    this.onOverdue = onOverdue;
    Thread thread = new Thread(this::watch);
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void allow(int millis) {
    limitMillis = millis;
    isWorking = true;
    ticks = 0;
  }

  synchronized void rest() {
    isWorking = false;
  }

  private void watch() {
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        tick();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** The clock is slow to load, so it is read only once a piece of work has outlasted a tick. */
  private synchronized void tick() {
    if (!isWorking || ++ticks < 2) return;
    if (ticks == 2) startMillis = millisSpent();
    else if (millisSpent() - startMillis > limitMillis) onOverdue.run();
  }

  /** Processor time, so that a busy machine is not taken for a hang. */
  private long millisSpent() {
    try {
      long nanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(watchedThread);
      if (nanos >= 0) return nanos / 1_000_000;
    } catch (LinkageError | UnsupportedOperationException trimmedRuntime) {
      // A runtime without java.management has only the wall clock.
    }
    return System.nanoTime() / 1_000_000;
  }
}
