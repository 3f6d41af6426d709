package dev.descm.bench.compare;

import static dev.descm.bench.results.MadeUpRun.moody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.report.ComparisonReport;
import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Metric;
import dev.descm.bench.results.RowName;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final int ROWS = 20;
  private static final int TRIALS = 400;

  private final Random random = new Random(2015);

  private static Measurement row(String name, String unit, double... forks) {
    Metric metric =
        new Metric(
            Arrays.stream(forks).average().orElseThrow(),
            Double.NaN,
            unit,
            Arrays.stream(forks).mapToObj(List::of).toList());
    return Measurement.of(
        RowName.of("a.B." + name), "avgt", Map.of(), Conditions.on(1), metric, Map.of());
  }

  private static Run run(String jvm, Measurement... rows) {
    return Run.of(
        "run", RunRecord.ofPlain(Map.of("JVM", jvm, "OS", "Linux"), List.of()), List.of(rows));
  }

  /** Five forks a row, each with its own scatter, and one drift for the whole run. */
  private Run simulated(double scatter, double drift, IntToDoubleFunction factor) {
    double mood = drift * random.nextGaussian();
    return run(
        "17",
        IntStream.range(0, ROWS)
            .mapToObj(
                i ->
                    row(
                        "m" + i,
                        "us/op",
                        DoubleStream.generate(
                                () -> Math.exp(mood + scatter * random.nextGaussian()))
                            .map(time -> time * factor.applyAsDouble(i))
                            .limit(5)
                            .toArray()))
            .toArray(Measurement[]::new));
  }

  private long count(
      double scatter, double drift, IntToDoubleFunction factor, Predicate<Comparison> test) {
    return IntStream.range(0, TRIALS)
        .mapToObj(
            trial ->
                Comparison.of(simulated(scatter, drift, i -> 1), simulated(scatter, drift, factor)))
        .filter(test)
        .count();
  }

  @Test
  void withoutDriftTheRowsHoldTogether() {
    long falseAlarms =
        count(
            0.03,
            0,
            i -> 1,
            each -> each.changes().stream().anyMatch(row -> row.verdict() != Verdict.NO_EVIDENCE));
    assertThat(falseAlarms).isLessThanOrEqualTo(TRIALS * 6 / 100);
  }

  @ParameterizedTest
  @CsvSource({
    "0.03, 0, 1.2, 1.15",
    "0.03, 0.02, 1.25, 1.2",
    "0.03, 0.03, 1.3, 1.2",
    "0.1, 0.07, 2, 1.5"
  })
  void theGateRarelyCriesWolfAndFindsSlowdowns(
      double scatter, double drift, double one, double all) {
    Predicate<Comparison> fails = each -> !Gate.of(each, 10).regressions().isEmpty();
    long falseAlarms = count(scatter, drift, i -> 1, fails);
    long oneRow = count(scatter, drift, i -> i == 0 ? one : 1, fails);
    long allRows = count(scatter, drift, i -> all, fails);
    System.out.println(
        "of "
            + TRIALS
            + " gates at "
            + List.of(scatter, drift)
            + ", failed: "
            + List.of(falseAlarms, oneRow, allRows));
    assertThat(falseAlarms).isLessThanOrEqualTo(TRIALS * 5 / 100);
    assertThat(List.of(oneRow, allRows)).allMatch(found -> found >= TRIALS * 95 / 100);
  }

  /** Whatever the noise, a slowdown well above the threshold does not pass without a word. */
  @ParameterizedTest
  @CsvSource({"0.03, 0.02", "0.08, 0.05", "0.3, 0.2"})
  void aSlowdownThatTheDataCannotShowIsWarnedOf(double scatter, double drift) {
    Predicate<Comparison> silent =
        each -> Gate.of(each, 10).regressions().isEmpty() && Gate.of(each, 10).doubts().isEmpty();
    assertThat(count(scatter, drift, i -> i == 0 ? 1.25 : 1, silent)).isLessThanOrEqualTo(2);
  }

  /** Equal variances of 1 in three forks each give 4 degrees of freedom: t(0.975) = 2.776445. */
  @Test
  void theIntervalIsWelchs() {
    Run a = run("17", row("m", "us/op", Math.exp(-1), 1, Math.E));
    Run b = run("17", row("m", "us/op", Math.exp(2), Math.exp(3), Math.exp(4)));
    Interval logs = Comparison.of(a, b).changes().get(0).ratio().map(Math::log);
    assertThat(logs.value()).isCloseTo(3, within(1e-12));
    assertThat(logs.halfWidth()).isCloseTo(2.776445 * Math.sqrt(2.0 / 3), within(1e-5));
  }

  @Test
  void aLowerThroughputIsARegression() {
    Comparison halved =
        Comparison.of(
            run("17", row("m", "ops/us", 100, 101, 99)),
            run("17", row("m", "ops/us", 50, 50.5, 49.5)));
    assertThat(halved.changes().get(0).ratio().value()).isCloseTo(2, within(1e-9));
    assertThat(Gate.of(halved, 90).regressions()).hasSize(1);
    assertThat(Gate.of(halved, 110).regressions()).isEmpty();
  }

  @Test
  void oneStuckForkIsAFallToZero() {
    Comparison stuck =
        Comparison.of(
            run("17", row("m", "ops/us", 9, 9, 9)), run("17", row("m", "ops/us", 9, 0, 9)));
    assertThat(Gate.of(stuck, 10).regressions()).containsExactly("B m fell to a score of zero");
  }

  @Test
  void oneForkIsTooLittleAndOtherRowsAreNamed() {
    Comparison comparison =
        Comparison.of(
            run("17", row("m", "us/op", 1), row("old", "us/op", 1)),
            run("25", row("new", "us/op", 1), row("m", "us/op", 9, 9.1)));
    Gate gate = Gate.of(comparison, 0);
    assertThat(gate.judgedNothing()).isTrue();
    assertThat(gate.regressions()).isEmpty();
    assertThat(gate.doubts())
        .containsExactly(
            "not judged: B m takes 9.05 times as long, but needs two forks in each run",
            "not judged, being only in A: B old",
            "not judged, being only in B: B new");
    assertThat(comparison.environmentDifferences()).containsExactly("JVM: 17 in A, 25 in B");
  }

  @Test
  void noiseExcusesNeitherALargeShiftNorASteadyRow() {
    Predicate<Comparison> fails = each -> !Gate.of(each, 10).regressions().isEmpty();
    assertThat(count(0.25, 0, i -> 1.4, fails)).isGreaterThanOrEqualTo(TRIALS * 99 / 100);
    Run before =
        run(
            "17",
            row("a", "us/op", 7, 13),
            row("b", "us/op", 7, 13),
            row("c", "us/op", 7, 13),
            row("z", "us/op", 10, 10.01, 9.99));
    Run after =
        run(
            "17",
            row("a", "us/op", 8, 15),
            row("b", "us/op", 8, 15),
            row("c", "us/op", 8, 15),
            row("z", "us/op", 11.3, 11.31, 11.29));
    assertThat(Gate.of(Comparison.of(before, after), 10).regressions())
        .singleElement()
        .asString()
        .startsWith("B z is 13% slower");
  }

  private static Run paired(double openblas, double f2j) {
    return new MadeUpRun()
        .add("Phases.total n=41 variant=full backend=openblas", 1, moody(openblas, 0.005))
        .add("Phases.total n=41 variant=full backend=f2j", 1, moody(f2j, 0))
        .build();
  }

  @Test
  void pairedRatiosShowWhatTheMachinesMoodHides() {
    Comparison lost = Comparison.of(paired(100, 500), paired(120 * 0.9, 500 * 0.9));
    assertThat(lost.of(Kind.TIME)).allMatch(change -> change.verdict() == Verdict.NO_EVIDENCE);
    assertThat(lost.of(Kind.PAIRED).get(0).ratio().value()).isCloseTo(1.2, within(1e-9));
    assertThat(Gate.of(lost, 10).regressions())
        .singleElement()
        .asString()
        .startsWith("phases total full openblas n=41: over f2j is 20% slower");
    assertThat(Gate.of(Comparison.of(paired(100, 500), paired(130, 650)), 10).regressions())
        .isEmpty();
  }

  @Test
  void aBaselineThatGotFasterIsNoRegression() {
    assertThat(Gate.of(Comparison.of(paired(100, 500), paired(100, 100)), 10).regressions())
        .isEmpty();
  }

  private Run unchanged(int forks) {
    return run(
        "17",
        IntStream.range(0, ROWS)
            .mapToObj(
                i ->
                    row(
                        "m" + i,
                        "us/op",
                        DoubleStream.generate(() -> Math.exp(0.03 * random.nextGaussian()))
                            .limit(forks)
                            .toArray()))
            .toArray(Measurement[]::new));
  }

  @ParameterizedTest
  @CsvSource({"10, 2", "3, 10", "10, 5", "30, 4"})
  void theRowsHoldTogetherWhenTheRunsHaveUnlikeNumbersOfForks(int inA, int inB) {
    long falseAlarms =
        Stream.generate(() -> Comparison.of(unchanged(inA), unchanged(inB)))
            .limit(TRIALS)
            .filter(
                each ->
                    each.changes().stream().anyMatch(row -> row.verdict() != Verdict.NO_EVIDENCE))
            .count();
    assertThat(falseAlarms).isLessThanOrEqualTo(TRIALS * 6 / 100);
  }

  @Test
  void aBusyMachineOrAnotherWayOfTimingConvictsNobody() {
    String row = "Digits.ground n=30 backend=openblas";
    double[] quiet = {99, 100, 100, 100, 101};
    double[] busy = {297, 300, 300, 300, 303};
    Run undisturbed = new MadeUpRun().add(row, 1, busy).judged(true, quiet).build();
    Run neverQuiet = new MadeUpRun().add(row, 1, busy).judged(false, busy).build();
    Run unjudged = new MadeUpRun().add(row, 1, busy).build();
    Run lightlyLoaded = new MadeUpRun().add(row, 1, quiet).judged(false, quiet).build();
    Run released = new MadeUpRun().add(row, 1, quiet).build();
    for (Run before : List.of(undisturbed, lightlyLoaded, released)) {
      Comparison comparison = Comparison.of(before, neverQuiet);
      Gate gate = Gate.of(comparison, 10);
      assertThat(gate.regressions()).isEmpty();
      assertThat(gate.doubts())
          .anyMatch(doubt -> doubt.contains("3.00 times as long, but the machine was never quiet"));
      assertThat(Format.TABLE.render(ComparisonReport.of(comparison)))
          .containsSubsequence("Not judged: ", "never quiet", "Overall")
          .doesNotContain("-f 5");
    }
    assertThat(Comparison.of(undisturbed, unjudged).changes().get(0).ratio().value())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void thePageOpensWithOneSlowerRowAmongMany() {
    MadeUpRun before = new MadeUpRun();
    MadeUpRun after = new MadeUpRun();
    for (int n = 1; n <= 40; n++) {
      String row = "Digits.ground backend=auto n=" + n;
      double time = n == 7 ? 200 : 100;
      before.add(row, 10 * n, 95, 98, 100, 102, 105);
      after.add(row, 10 * n, 0.95 * time, 0.98 * time, time, 1.02 * time, 1.05 * time);
    }
    assertThat(
            Format.MARKDOWN.render(
                ComparisonReport.of(Comparison.of(before.build(), after.build()))))
        .containsSubsequence("B is slower in digits ground auto n=7.", "no evidence of a change");
  }
}
