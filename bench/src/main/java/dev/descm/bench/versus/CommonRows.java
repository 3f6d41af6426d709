package dev.descm.bench.versus;

import dev.descm.bench.guest.DeclaredRow;
import dev.descm.bench.results.RowName;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Settings;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;

/**
 * The rows that both sides have.
 *
 * @param lacks a sentence for each row that only one side has
 */
record CommonRows(List<Row> rows, List<String> lacks) {
  /**
   * A row as each side declares it.
   *
   * @param jvmOptions that it needs on both sides, before their own
   */
  record Row(String label, DeclaredRow a, DeclaredRow b, List<String> jvmOptions) {}

  /**
   * Assembly with native LAPACK, the two paths of simd, and a whole solve. Every release has them.
   */
  private static final List<String> USUAL =
      List.of(
          "phases total parity openblas n=101",
          "eigensolvers values simd n=100",
          "eigensolvers vectors simd n=640",
          "solve auto quartic-10 auto");

  private static final int MOST_NAMED = 5;

  static CommonRows of(SideHost a, SideHost b, JmhOptions jmh) throws IOException {
    boolean areDescm = a.side().isDescm() && b.side().isDescm();
    List<DeclaredRow> ofA = a.rows(areDescm);
    List<DeclaredRow> ofB = b.rows(areDescm);
    CommonRows found = new CommonRows(new ArrayList<>(), new ArrayList<>());
    if (areDescm) {
      for (Trial trial : trials(jmh)) {
        List<String> options =
            new ArrayList<>(
                new Settings(new JmhOptions(List.of())).jvmFlags(trial.suite().bytes(trial)));
        options.add("-D" + ForkLog.FIXED_WARM_UP + "=true");
        found.add(
            trial.label(), a, declared(trial, ofA, jmh), b, declared(trial, ofB, jmh), options);
      }
    } else {
      Map<List<Object>, DeclaredRow> inA = byKey(ofA);
      Map<List<Object>, DeclaredRow> inB = byKey(ofB);
      for (DeclaredRow row : byKey(Stream.concat(ofA.stream(), ofB.stream()).toList()).values()) {
        found.add(label(row), a, inA.get(row.key()), b, inB.get(row.key()), List.of());
      }
    }
    if (found.rows.isEmpty()) {
      throw new InvalidInputException(
          found.lacks.isEmpty()
              ? "no benchmark matches the patterns given to JMH; -- -l lists the rows"
              : "the sides have no row in common. "
                  + String.join(" ", found.lacks.stream().limit(MOST_NAMED).toList()));
    }
    for (String name : jmh.parameterNames()) {
      if (areDescm
          ? !name.matches("n|backend")
          : found.rows.stream().noneMatch(row -> row.a.parameters().containsKey(name))) {
        throw new InvalidInputException(
            "-p "
                + name
                + " is no parameter of these rows"
                + (areDescm ? "; give n or backend, and choose a case by a pattern" : ""));
      }
    }
    return found;
  }

  private void add(
      String label,
      SideHost a,
      @Nullable DeclaredRow inA,
      SideHost b,
      @Nullable DeclaredRow inB,
      List<String> options) {
    if (inA != null && inB != null) {
      rows.add(new Row(label, inA, inB, options));
      return;
    }
    lacks.add("Not timed, since " + (inA == null ? a : b).side() + " lacks it: " + label + ".");
  }

  private static Map<List<Object>, DeclaredRow> byKey(List<DeclaredRow> rows) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                DeclaredRow::key, row -> row, (first, again) -> first, LinkedHashMap::new));
  }

  private static String label(DeclaredRow row) {
    RowName name = RowName.of(row.name());
    String parameters =
        row.parameters().entrySet().stream()
            .map(each -> " " + each.getKey() + "=" + each.getValue())
            .collect(Collectors.joining());
    return name.suite()
        + " "
        + row.name().substring(name.type().length() + 1)
        + parameters
        + (row.mode().equals("avgt") ? "" : " " + row.mode());
  }

  private static List<Trial> trials(JmhOptions jmh) {
    List<String> backends = List.copyOf(jmh.parsed().getParameter("backend").orElse(List.of()));
    if (backends.contains(Trial.BEST)) {
      throw new InvalidInputException(
          "versus cannot time best, which each side might choose otherwise; name a library");
    }
    List<Trial> trials = new ArrayList<>();
    for (Suite suite : Suite.all()) {
      List<String> accepted =
          (backends.isEmpty()
                  ? suite.defaultBackends().stream().filter(name -> !name.equals("system"))
                  : backends.stream())
              .filter(name -> suite.accepts(name) && !name.equals(Trial.BEST))
              .toList();
      if (!accepted.isEmpty()) {
        trials.addAll(suite.trials(sizes(suite, jmh), accepted, false));
      }
    }
    boolean chooses = jmh.namesRows() || !jmh.parameterNames().isEmpty();
    return trials.stream()
        .distinct()
        .filter(trial -> trial.suite().existsAlone(trial))
        .filter(trial -> jmh.selects(trial) && (chooses || USUAL.contains(trial.label())))
        .toList();
  }

  private static List<Integer> sizes(Suite suite, JmhOptions jmh) {
    Collection<String> given = jmh.parsed().getParameter("n").orElse(List.of());
    if (!given.stream().allMatch(size -> size.matches("[0-9]{1,9}"))) {
      throw new InvalidInputException("-p n takes whole numbers, not " + String.join(",", given));
    }
    return given.isEmpty()
        ? suite.defaultSizes(false)
        : given.stream().map(size -> suite.nearestSize(Integer.parseInt(size))).toList();
  }

  /** Null if the side has no such benchmark, or would ignore one of the row's parameters. */
  private static @Nullable DeclaredRow declared(
      Trial trial, List<DeclaredRow> ofSide, JmhOptions jmh) {
    Mode mode =
        jmh.parsed().getBenchModes().stream()
            .filter(each -> each != Mode.All)
            .findFirst()
            .orElse(Mode.AverageTime);
    return ofSide.stream()
        .filter(
            row ->
                row.name().equals(trial.benchmark())
                    && row.parameters().keySet().containsAll(trial.parameters().keySet()))
        .findFirst()
        .map(
            row -> {
              Map<String, String> parameters = new HashMap<>(Map.of("variant", ""));
              parameters.putAll(trial.parameters());
              return row.with(parameters).in(mode.shortLabel());
            })
        .orElse(null);
  }
}
