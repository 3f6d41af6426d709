package dev.descm.cli;

import dev.descm.core.Solver;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Loads the default back end while the command line is read, since each takes a good part of a
 * solve.
 */
final class Preloading {
  private static final List<String> COMMANDS = List.of("solve", "converge", "transitions");

  private static @Nullable FutureTask<Solver> loading;

  private Preloading() {}

  /** Whoever calls this must {@link #finish} before the JVM exits. */
  static void start(String... args) {
    if (usesDefaultBackend(args)) {
      // JNA would run ldconfig for the system's folders, which the loader searches in any case.
      System.getProperties().putIfAbsent("jna.platform.library.path", "");
      loading = new FutureTask<>(() -> Solver.create().withBackend("auto"));
      new Thread(loading, "descm-preloading").start();
    }
  }

  /** Waits for the loading, which must neither be cut short nor meet a half-loaded module. */
  static void finish() {
    try {
      if (loading != null) {
        loading.get();
      }
    } catch (ExecutionException e) {
      // A command that needs the back end meets the same failure, and reports it.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A JVM holds only one native library, so none may be loaded if another could be wanted. */
  static boolean usesDefaultBackend(String... args) {
    for (String word : args) {
      if (word.startsWith("--backend") || word.equals("--help") || word.equals("-h")) {
        return false;
      }
    }
    return args.length > 1 && COMMANDS.contains(args[0]);
  }
}
