package dev.descm.bench.tune;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Document;
import dev.descm.bench.document.Table;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.BackendProbe;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.runner.Settings;
import dev.descm.bench.suites.Trial;
import dev.descm.bench.suites.Trials;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.eigen.AutoBackend;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the fastest back end and thread count at each order, in three stages: pick the one native
 * library that a JVM can hold, race it against Java, and measure every winner afresh against the
 * default. A winner that does not repeat its gain is dropped.
 */
public final class Tuner {
  public static final List<Integer> DEFAULT_ORDERS = List.of(16, 48, 128, 320, 800, 1600, 2500);

  private static final int LIBRARY_ORDER = 320;

  /** F2j falls ever further behind above this order, and threads cannot pay below it. */
  private static final int SMALL_ORDER = 100;

  private final Settings settings;
  private final Harness.Listener listener;
  private final Map<String, BackendProbe> libraries = new LinkedHashMap<>();

  /** The profile, and the account of it for the user. */
  public record Result(TuningProfile profile, Document summary) {}

  private Tuner(Settings settings, Harness.Listener listener) {
    this.settings = settings;
    this.listener = listener;
  }

  /** Tries the embedded and system libraries, and any others named. */
  public static Result tune(
      List<Integer> orders,
      List<String> otherLibraries,
      List<String> jmhOptions,
      Harness.Listener listener)
      throws IOException {
    Tuner tuner = new Tuner(new Settings(true, jmhOptions), listener);
    tuner.probe(otherLibraries);
    return tuner.tune(orders.stream().distinct().sorted().toList());
  }

  private void probe(List<String> named) throws IOException {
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
    Map<Integer, List<Choice>> rivals = new TreeMap<>();
    orders.forEach(order -> rivals.put(order, rivals(order, library)));
    SortedMap<Integer, Choice> chosen = new TreeMap<>();
    measure(rivals, 0.1, 0.75)
        .forEach((order, micros) -> chosen.put(order, Choice.best(micros, byDefault(order))));
    Map<Integer, List<Choice>> rematches = new TreeMap<>();
    chosen.forEach(
        (order, choice) ->
            rematches.put(
                order,
                choice.equals(byDefault(order)) ? List.of() : List.of(byDefault(order), choice)));
    Map<Integer, Map<Choice, Double>> fresh = measure(rematches, 0.75, 1);
    Table table = Table.of("orders", "n", "default", "tuned", "default_us", "tuned_us", "gain");
    for (int order : orders) {
      Map<Choice, Double> micros = fresh.getOrDefault(order, Map.of());
      chosen.put(order, Choice.best(micros, byDefault(order)));
      table.add(row(order, Objects.requireNonNull(chosen.get(order)), micros));
    }
    // One JVM cannot mix the chosen library with the default one.
    chosen.replaceAll(
        (order, choice) ->
            Backend.isNative(choice.backend()) ? new Choice(library, choice.threads()) : choice);
    BackendProbe probe = libraries.get(library);
    TuningProfile profile =
        new TuningProfile(
            Cpu.model(), library, probe == null ? "" : probe.version(), Choice.ranges(chosen));
    List<Block> blocks =
        List.of(
            table.withoutEmptyColumns(),
            new Block.Paragraph(
                "Gains are from a fresh measurement, for all eigenvalues. Where the default was not clearly beaten, it stays."));
    return new Result(
        profile,
        new Document("Tuning for " + Cpu.model(), blocks, Map.of("library", library), table));
  }

  private List<Cell> row(int order, Choice tuned, Map<Choice, Double> micros) {
    double before = micros.getOrDefault(byDefault(order), Double.NaN);
    double after = micros.getOrDefault(tuned, Double.NaN);
    return List.of(
        Cell.of(order),
        Cell.of(byDefault(order).toString()),
        Cell.of(tuned.toString()),
        Quantities.significantCell(before, 3, ""),
        Quantities.significantCell(after, 3, ""),
        tuned.equals(byDefault(order))
            ? new Cell("none", 1.0)
            : Cell.formatted("%.2f×", before / after));
  }

  private Choice byDefault(int order) {
    boolean useNative =
        order >= AutoBackend.NATIVE_FROM_ORDER && libraries.containsKey(NativeLapack.EMBEDDED);
    return new Choice(useNative ? NativeLapack.EMBEDDED : Backend.SIMD, 1);
  }

  /** Empty if no native library works. */
  private String pickLibrary() throws IOException {
    List<Choice> candidates = libraries.keySet().stream().map(name -> new Choice(name, 1)).toList();
    if (candidates.size() < 2) {
      return candidates.isEmpty() ? "" : candidates.get(0).backend();
    }
    Map<Choice, Double> micros =
        measure(Map.of(LIBRARY_ORDER, candidates), 0, 0.1).getOrDefault(LIBRARY_ORDER, Map.of());
    return Choice.best(micros, candidates.get(0)).backend();
  }

  private List<Choice> rivals(int order, String library) {
    List<Choice> rivals = new ArrayList<>(List.of(byDefault(order), new Choice(Backend.SIMD, 1)));
    if (order < SMALL_ORDER) {
      rivals.add(new Choice(Backend.F2J, 1));
    }
    BackendProbe probe = libraries.get(library);
    if (probe != null) {
      boolean threaded = probe.controlsThreads() && order >= SMALL_ORDER;
      (threaded ? Trials.threadCounts() : List.of(1))
          .forEach(threads -> rivals.add(new Choice(library, threads)));
    }
    return rivals.stream().distinct().toList();
  }

  /** Mean microseconds by order and choice. Progress runs between the two shares given. */
  private Map<Integer, Map<Choice, Double>> measure(
      Map<Integer, List<Choice>> choices, double from, double to) throws IOException {
    List<Trial> trials = new ArrayList<>();
    choices.forEach(
        (order, list) ->
            list.forEach(
                choice ->
                    trials.add(
                        Trials.eigensolver("values", order, choice.backend(), choice.threads()))));
    Map<Integer, Map<Choice, Double>> micros = new HashMap<>();
    if (trials.isEmpty()) {
      listener.progress(to, "");
      return micros;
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
    Path folder =
        Harness.run(
            new Plan(trials, settings, libraries, List.of()),
            UserDirectories.cache().resolve("tuning-runs"),
            part);
    Run run = Run.findOne(folder);
    if (!run.record().complete()) {
      throw new IllegalStateException(
          "a measurement failed, so no profile was saved; see " + folder);
    }
    for (Measurement row : run.measurements()) {
      micros
          .computeIfAbsent(row.size().orElseThrow(), order -> new HashMap<>())
          .put(new Choice(row.backend(), row.threads()), row.meanMicros());
    }
    return micros;
  }
}
