package dev.descm.bench.tune;

import dev.descm.bench.results.Run;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.runner.BackendProbe;
import dev.descm.bench.runner.Backends;
import dev.descm.bench.runner.Effort;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.runner.Selection;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.suites.ThreadsSuite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.eigen.AutoBackend;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.core.internal.eigen.Blocking;
import dev.descm.document.Document;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the fastest back end and settings at each order: picks the one native library that a JVM
 * can hold, races it against Java, and measures every winner afresh against the default. A winner
 * that does not repeat its gain is dropped. Last, it tries whole solves side by side.
 */
public final class Tuner {
  public static final List<Integer> DEFAULT_ORDERS = List.of(16, 48, 128, 320, 800, 1600, 2500);

  private static final int LIBRARY_ORDER = 320;

  /** F2j falls ever further behind above this order, and threads cannot pay below it. */
  private static final int SMALL_ORDER = 100;

  /** Below this order a solve is over before another thread has woken. */
  private static final int LEAST_SHARED_ORDER = 40;

  /** From this order the matrix has left the caches, and no CPU is faster in one stage. */
  private static final int BAND_ORDER = 1500;

  private static final List<Integer> BLOCK_ROWS = List.of(Blocking.ONE_STAGE, 32, 128, 512);

  /** The race only picks a candidate. A verdict needs an interval, and so more forks. */
  private static final int RACE_FORKS = 3;

  private static final int VERDICT_FORKS = 6;

  private final JmhOptions jmh;
  private final Harness.Listener listener;
  private final Map<String, BackendProbe> libraries = new LinkedHashMap<>();

  /** Of the simd back end; 0 if that cannot run. */
  private int vectorBits;

  /** The profile, and the account of it for the user. */
  public record Result(TuningProfile profile, Document summary) {}

  private Tuner(JmhOptions jmh, Harness.Listener listener) {
    this.jmh = jmh;
    this.listener = listener;
  }

  /** Tries the embedded and system libraries, and any others named. */
  public static Result tune(
      List<Integer> orders, List<String> otherLibraries, JmhOptions jmh, Harness.Listener listener)
      throws IOException {
    Tuner tuner = new Tuner(jmh, listener);
    tuner.probe(otherLibraries);
    return tuner.tune(orders.stream().distinct().sorted().toList());
  }

  private void probe(List<String> named) throws IOException {
    BackendProbe simd = BackendProbe.of(Backend.SIMD);
    if (!simd.works()) {
      listener.note("simd is left out: " + simd.problem());
    }
    vectorBits = simd.vectorBits();
    for (String name : List.of(NativeLapack.EMBEDDED, NativeLapack.SYSTEM)) {
      BackendProbe probe = BackendProbe.of(name);
      if (probe.works()) {
        libraries.put(name, probe);
      }
    }
    for (String name : named) {
      if (!Backend.isNative(name)) {
        throw new InvalidInputException(
            "tune takes further native libraries by path, not '" + name + "'");
      }
      BackendProbe probe =
          BackendProbe.of(
              NativeLapack.isPath(name) ? Path.of(name).toAbsolutePath().toString() : name);
      probe.require();
      libraries.put(probe.name(), probe);
    }
  }

  private Result tune(List<Integer> orders) throws IOException {
    String library = pickLibrary();
    List<Finding> findings = trySideBySide(race(orders, library), library);
    SortedMap<Integer, Choice> chosen = new TreeMap<>();
    for (Finding finding : findings) {
      chosen.put(finding.order(), on(library, finding.tuned()).withMatrices(finding.matrices()));
    }
    BackendProbe probe = libraries.get(library);
    TuningProfile profile =
        new TuningProfile(
            Cpu.model(), library, probe == null ? "" : probe.version(), Choice.ranges(chosen));
    return new Result(profile, Finding.summary(findings, library));
  }

  /** One JVM cannot mix the chosen library with the default one. */
  private static Choice on(String library, Choice choice) {
    return Backend.isNative(choice.backend()) ? new Choice(library, choice.threads()) : choice;
  }

  private List<Finding> race(List<Integer> orders, String library) throws IOException {
    List<Trial> trials = new ArrayList<>();
    orders.forEach(
        order -> rivals(order, library).forEach(rival -> trials.add(rival.eigensolve(order))));
    Run race = measure(trials, RACE_FORKS, 0.15, 0.55);
    Map<Integer, Choice> winners = new TreeMap<>();
    List<Trial> rematches = new ArrayList<>();
    for (int order : orders) {
      Choice standard = byDefault(order);
      Choice winner = Choice.mostPromising(new Race(race, order).speedupsOver(standard), standard);
      winners.put(order, winner);
      if (!winner.equals(standard)) {
        rematches.addAll(List.of(standard.eigensolve(order), winner.eigensolve(order)));
      }
    }
    Run fresh = measure(rematches, VERDICT_FORKS, 0.55, 0.7);
    List<Finding> findings = new ArrayList<>();
    winners.forEach(
        (order, winner) -> {
          Race rematch = new Race(fresh, order);
          Choice standard = byDefault(order);
          Map<Choice, Estimate> speedups = rematch.speedupsOver(standard);
          speedups.keySet().retainAll(List.of(standard, winner));
          Choice tuned = Choice.proven(speedups, standard);
          Estimate gain = speedups.getOrDefault(tuned, Estimate.ONE);
          findings.add(new Finding(rematch, standard, tuned, gain, 1, Estimate.UNKNOWN));
        });
    return findings;
  }

  /** Orders too large to be worth timing follow the last one that was. */
  private List<Finding> trySideBySide(List<Finding> findings, String library) throws IOException {
    int most = ThreadsSuite.mostSideBySide();
    List<Trial> trials = new ArrayList<>();
    for (Finding finding : findings) {
      int points = 2 * finding.order();
      if (most > 1
          && finding.tuned().threads() == 1
          && finding.order() >= LEAST_SHARED_ORDER
          && points <= ThreadsSuite.LARGEST_WHOLE_SOLVE) {
        Choice alone = on(library, finding.tuned());
        trials.addAll(
            List.of(alone.wholeSolve(points), alone.withMatrices(most).wholeSolve(points)));
      }
    }
    Run run = measure(trials, VERDICT_FORKS, 0.7, 1);
    List<Finding> result = new ArrayList<>();
    int matrices = 1;
    for (Finding finding : findings) {
      Choice alone = new Choice(on(library, finding.tuned()).backend(), 1);
      Map<Choice, Estimate> speedups = new Race(run, 2 * finding.order()).speedupsOver(alone);
      if (!speedups.isEmpty()) {
        matrices = Choice.proven(speedups, alone).matrices();
      }
      Estimate gain = speedups.getOrDefault(alone.withMatrices(most), Estimate.UNKNOWN);
      result.add(finding.withSideBySide(finding.tuned().threads() == 1 ? matrices : 1, gain));
    }
    return result;
  }

  private Choice byDefault(int order) {
    boolean useNative =
        (vectorBits == 0 || AutoBackend.prefersNative(order, vectorBits))
            && libraries.containsKey(NativeLapack.EMBEDDED);
    return useNative ? new Choice(NativeLapack.EMBEDDED, 1) : inJava();
  }

  private Choice inJava() {
    return new Choice(vectorBits > 0 ? Backend.SIMD : Backend.F2J, 1);
  }

  /** Empty if no native library works. */
  private String pickLibrary() throws IOException {
    List<Choice> candidates = libraries.keySet().stream().map(name -> new Choice(name, 1)).toList();
    if (candidates.size() < 2) {
      return candidates.isEmpty() ? "" : candidates.get(0).backend();
    }
    List<Trial> trials = candidates.stream().map(each -> each.eigensolve(LIBRARY_ORDER)).toList();
    Run run = measure(trials, VERDICT_FORKS, 0, 0.15);
    Map<Choice, Estimate> speedups = new Race(run, LIBRARY_ORDER).speedupsOver(candidates.get(0));
    // The yardstick is among them.
    speedups.keySet().retainAll(candidates);
    return Choice.proven(speedups, candidates.get(0)).backend();
  }

  private List<Choice> rivals(int order, String library) {
    List<Choice> rivals = new ArrayList<>(List.of(byDefault(order), inJava()));
    if (order < SMALL_ORDER) {
      rivals.add(new Choice(Backend.F2J, 1));
    } else if (vectorBits > 0) {
      int usual = Blocking.forVectorBits(vectorBits).blockRowsAt(order);
      BLOCK_ROWS.stream()
          .filter(rows -> rows != usual && rows <= order)
          .filter(rows -> rows != Blocking.ONE_STAGE || order < BAND_ORDER)
          .forEach(rows -> rivals.add(Choice.simdInBlocks(rows)));
    }
    BackendProbe probe = libraries.get(library);
    if (probe != null) {
      boolean threaded = probe.controlsThreads() && order >= SMALL_ORDER;
      (threaded ? ThreadsSuite.threadCounts() : List.of(1))
          .forEach(threads -> rivals.add(new Choice(library, threads)));
    }
    return rivals.stream().distinct().toList();
  }

  /** Times the trials of each size together. Progress runs between the two shares given. */
  private Run measure(List<Trial> trials, int forks, double from, double to) throws IOException {
    if (trials.isEmpty()) {
      listener.progress(to, "");
      return Run.of("", RunRecord.ofPlain(Map.of(), List.of()), List.of());
    }
    Harness.Listener part =
        new Harness.Listener() {
          @Override
          public void note(String text) {
            listener.note(text);
          }

          @Override
          public void progress(double share, String step) {
            listener.progress(from + share * (to - from), step);
          }
        };
    Plan plan =
        Plan.of(
            new Selection(new Backends(), Optional.empty()).with(trials, Set.of()),
            false,
            Effort.DEFAULT.withForks(forks),
            jmh);
    Harness.Result result =
        Harness.run(plan, UserDirectories.cache().resolve("tuning-runs"), part, System.nanoTime());
    if (!result.run().record().complete()) {
      throw new IllegalStateException(
          "a measurement failed, so no profile was saved; see " + result.folder());
    }
    return result.run();
  }
}
