package dev.descm.bench.suites;

import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The whole job, from a potential to its levels. Its cases stand in place of sizes. */
public record SolveSuite() implements ReportedSuite {
  private static final String AUTO = "auto";

  /** A full matrix that the case with a thousand levels is set against. */
  private static final String SCALE_CASE = "quartic-1001";

  private static final String THOUSAND_LEVELS = "tenwell-1000";

  /** The paper's mesh does not converge on ten wells. */
  private static final List<String> PAPER_CASES =
      List.of("quartic-1", "quartic-10", "quartic-100", "decic-10");

  private static final List<String> FURTHER_CASES =
      List.of(
          "tenwell-10",
          THOUSAND_LEVELS,
          "morse-10",
          "hydrogen-10",
          "woods-saxon-14",
          "coffey-evans-10",
          "mathieu-10",
          "mathieu-100",
          "quartic-3000",
          "exponential-1000",
          "quartic-at-10000");

  @Override
  public Class<SolveBenchmark> type() {
    return SolveBenchmark.class;
  }

  @Override
  public String description() {
    return "the whole job: the automatic grid against the paper's procedure";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return List.of();
  }

  @Override
  public List<String> defaultBackends() {
    return List.of(Backend.AUTO);
  }

  /** From the paper's procedure to the back ends asked for, each row changes one thing. */
  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    String lapack = lapackAmong(backends);
    List<Trial> rows = new ArrayList<>();
    for (String variant : Stream.concat(PAPER_CASES.stream(), FURTHER_CASES.stream()).toList()) {
      rows.addAll(solves(variant, backends));
      if (PAPER_CASES.contains(variant)) {
        rows.add(new Trial(this, "paper", variant, lapack, 0, 0));
        rows.add(new Trial(this, "paperParity", variant, lapack, 0, 0));
      }
    }
    rows.add(new Trial(this, "dsyevr", SCALE_CASE, lapack, 0, 0));
    return rows;
  }

  @Override
  public Optional<Input.Kind> takes() {
    return Optional.of(Input.Kind.POTENTIAL);
  }

  /** The paper's procedure is left out: it needs a polynomial, and need not converge on that. */
  @Override
  public List<Trial> rowsFor(Input input, List<String> backends) {
    return solves(OwnPotential.CASE, backends);
  }

  private List<Trial> solves(String variant, List<String> backends) {
    String lapack = lapackAmong(backends);
    return Stream.concat(
            Stream.concat(backends.stream(), Stream.of(lapack))
                .distinct()
                .map(backend -> new Trial(this, AUTO, variant, backend, 0, 0)),
            Stream.of(new Trial(this, SolveBenchmark.UNIT, variant, lapack, 0, 0)))
        .toList();
  }

  private static String lapackAmong(List<String> backends) {
    return backends.stream()
        .filter(name -> Backend.isNative(name) || name.equals(Backend.F2J))
        .findFirst()
        .orElse(NativeLapack.EMBEDDED);
  }

  @Override
  public List<Rival> baselines(Trial row) {
    if (row.method().equals(SolveBenchmark.UNIT)) {
      return List.of();
    }
    return row.variant().equals(OwnPotential.CASE)
        ? ReportedSuite.super.baselines(row)
        : List.of(new Rival("paper", row.withMethod("paper")::hasJobOf));
  }

  @Override
  public List<Rival> rivals(Trial row) {
    return row.method().equals(AUTO)
        ? List.of(
            Rival.of(row::hasJobOf),
            Rival.of(row.withMethod("paperParity")),
            Rival.of(row.withMethod(SolveBenchmark.UNIT)::hasJobOf))
        : List.of();
  }

  @Override
  public String meeting(Trial row) {
    return row.variant().replace(SCALE_CASE, THOUSAND_LEVELS);
  }

  /** The two kinds of potential run through different code. */
  @Override
  public String forkKey(Trial row) {
    return SolveCase.isPolynomial(row.variant()) ? "polynomial" : "";
  }

  @Override
  public Section section(Rows rows) {
    return new SolveSection(rows);
  }
}
