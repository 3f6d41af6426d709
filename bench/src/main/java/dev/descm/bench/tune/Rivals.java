package dev.descm.bench.tune;

import dev.descm.bench.runner.BackendProbe;
import dev.descm.bench.suites.ThreadsSuite;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Team;
import dev.descm.core.internal.linalg.backend.AutoBackend;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.List;

/**
 * Which choices are worth a race at each order.
 *
 * @param vectorBits of the simd back end; 0 if that cannot run
 * @param hasEmbedded whether the embedded library works
 */
record Rivals(int vectorBits, boolean hasEmbedded) {
  /** F2j falls ever further behind above this order, and threads cannot pay below it. */
  private static final int SMALL_ORDER = 100;

  /** From this order the matrix has left the caches, and no CPU is faster in one stage. */
  private static final int BAND_ORDER = 1500;

  /** From here a two-stage driver may win, though it lost where the libraries met. */
  private static final int TWO_STAGE_ORDER = 500;

  private static final List<Integer> BLOCK_ROWS = List.of(Blocking.ONE_STAGE, 64, 256, 512);

  /** What {@code auto} takes without a profile. */
  Choice byDefault(int order) {
    boolean useNative =
        (vectorBits == 0 || AutoBackend.prefersNative(order, vectorBits)) && hasEmbedded;
    return useNative ? new Choice(NativeLapack.EMBEDDED, 1) : plainJava();
  }

  private Choice plainJava() {
    return new Choice(vectorBits > 0 ? Backend.SIMD : Backend.F2J, 1);
  }

  /** The default, and the choices that need no library. */
  List<Choice> inJava(int order) {
    List<Choice> rivals = new ArrayList<>(List.of(byDefault(order), plainJava()));
    if (order < SMALL_ORDER) {
      rivals.add(new Choice(Backend.F2J, 1));
    } else if (vectorBits > 0) {
      int usual = Blocking.forVectorBits(vectorBits).blockRowsAt(order);
      BLOCK_ROWS.stream()
          .filter(rows -> rows != usual && rows <= order)
          .filter(rows -> rows != Blocking.ONE_STAGE || order < BAND_ORDER)
          .forEach(rows -> rivals.add(Choice.simdInBlocks(rows)));
      ThreadsSuite.threadCounts().stream()
          .filter(threads -> threads > 1 && order >= Team.LEAST_ORDER)
          .forEach(threads -> rivals.add(new Choice(Backend.SIMD, threads)));
    }
    return rivals;
  }

  /** A packed driver can win at the order where drivers race, and be far behind at a larger one. */
  static List<Choice> drivers(BackendProbe library) {
    return Driver.ALL.stream()
        .filter(driver -> !driver.routine().isPacked())
        .filter(driver -> library.hasTwoStage() || !driver.routine().isTwoStage())
        .map(new Choice(library.name(), 1)::withDriver)
        .toList();
  }

  /** Two stages lose at small orders, and gain little from threads. */
  static Driver oneStage(Choice champion) {
    return champion.driver().routine().isTwoStage() ? Driver.DEFAULT : champion.driver();
  }

  /** The champion is the library with its quickest driver at one order. */
  static List<Choice> inLapack(int order, Choice champion, BackendProbe library) {
    List<Choice> rivals = new ArrayList<>(List.of(champion));
    boolean threaded = library.controlsThreads() && order >= SMALL_ORDER;
    for (int threads : threaded ? ThreadsSuite.threadCounts() : List.of(1)) {
      rivals.add(new Choice(library.name(), threads).withDriver(oneStage(champion)));
    }
    if (order >= TWO_STAGE_ORDER) {
      drivers(library).stream()
          .filter(each -> each.driver().routine() == Driver.Routine.DSYEVD_2STAGE)
          .forEach(rivals::add);
    }
    return rivals;
  }
}
