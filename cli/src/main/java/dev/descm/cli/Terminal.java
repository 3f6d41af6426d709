package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.runner.Harness;
import dev.descm.document.Document;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Results go to standard output, in UTF-8; notes and progress go to standard error. */
final class Terminal implements Harness.Listener {
  private static final int BAR_WIDTH = 24;
  private static final int STEP_WIDTH = 36;

  /** A job shorter than this shows no progress. */
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(1500);

  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;
  private long started = System.nanoTime();
  private long nextDraw = started + PATIENCE;
  private double latestShare;
  private boolean barIsShown;

  /** An interactive terminal gets one bar that redraws; a log gets a line now and then. */
  Terminal(OutputStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  OutputStream out() {
    return out;
  }

  void print(String text) throws IOException {
    progress(1);
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  @Override
  public synchronized void note(String text) {
    clearBar();
    err.println("descm: " + Document.oneLine(text));
  }

  /** For a job whose estimate of the time left must not count what came before it. */
  synchronized void restartProgress() {
    started = System.nanoTime();
  }

  /** For a job whose first report may be long in coming: shows an empty bar if it is. */
  void expectProgress() {
    Thread timer =
        new Thread(
            () -> {
              LockSupport.parkNanos(PATIENCE);
              showLatest();
            });
    timer.setDaemon(true);
    timer.start();
  }

  private synchronized void showLatest() {
    progress(latestShare);
  }

  void progress(double share) {
    progress(share, "");
  }

  @Override
  public synchronized void progress(double share, String step) {
    long now = System.nanoTime();
    latestShare = share;
    if (share >= 1) {
      clearBar();
    } else if (now - nextDraw >= 0) {
      int filled = (int) (share * BAR_WIDTH);
      String left =
          share > 0.02 ? duration((now - started) / 1e9 * (1 - share) / share) + " left" : "";
      String bar =
          String.format(
              Locale.ROOT,
              "[%s%s] %2d%% %-12s%s",
              "#".repeat(filled),
              ".".repeat(BAR_WIDTH - filled),
              (int) (100 * share),
              left,
              interactive ? step.substring(0, Math.min(step.length(), STEP_WIDTH)) : step);
      err.print(interactive ? "\r" + bar + "\033[K" : bar.stripTrailing() + "\n");
      err.flush();
      barIsShown = interactive;
      nextDraw = now + (interactive ? PATIENCE / 10 : Math.max(3 * PATIENCE, (now - started) / 8));
    }
  }

  static String duration(double seconds) {
    return seconds < 600 ? Math.round(seconds) + " s" : Math.round(seconds / 60) + " min";
  }

  private synchronized void clearBar() {
    if (barIsShown) {
      err.print("\r\033[K");
      err.flush();
      barIsShown = false;
    }
  }
}
