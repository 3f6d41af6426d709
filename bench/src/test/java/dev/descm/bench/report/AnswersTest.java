package dev.descm.bench.report;

import static dev.descm.bench.results.MadeUpRun.moody;
import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Format;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
  private static String render(Format format, MadeUpRun made) {
    return format.render(Report.of(List.of(made.build())));
  }

  private static MadeUpRun phases() {
    MadeUpRun made = new MadeUpRun();
    for (int n : new int[] {10, 100, 1000}) {
      String at = " n=" + n + " variant=";
      made.add("Phases.assemble backend=none" + at + "full", n, moody(n * n / 100.0, 0.01))
          .add("Phases.total backend=openblas" + at + "full", n, moody(1e-3 * n * n * n + 9, 0))
          .add("Phases.total backend=openblas" + at + "parity", n, moody(2.5e-4 * n * n * n, 0.01))
          .add("Phases.total backend=f2j" + at + "full", n, moody(5e-3 * n * n * n, 0.01));
    }
    return made;
  }

  @Test
  void leadsWithTheAnswersAndTheirIntervals() {
    assertThat(render(Format.TABLE, phases().unsettledIn(2)))
        .containsSubsequence(
            "95%",
            "Assembly is 1.00% of the total (0.96 to 1.04) at n = 1000 and 10.0% (9.6 to 10.4) at n = 10",
            "Parity blocks are 4.0× (3.8 to 4.2) as fast",
            "native openblas is 5.0× (4.8 to 5.2) as fast as f2j at n = 1000. It overtakes between n = 10 and 100.",
            "did not settle in some forks of phases total full f2j n=1000",
            "Suite phases")
        .containsPattern("full +f2j +2\\.00 ± [.0-9]+ +3\\.00 ± ");
  }

  @Test
  void simdIsSetAgainstBestBesideDsyevrAndOneMatrixHasAColumnForEachSolver() {
    String row = "Eigensolvers.values n=500 backend=";
    MadeUpRun made =
        new MadeUpRun()
            .add(row + "openblas", 1, moody(600, 0))
            .add(row + "MKL", 6, moody(500, 0))
            .add(row + "best", 6, moody(400, 0.01))
            .standingFor("MKL, dsyevd lower")
            .add(
                row + "simd",
                1,
                DoubleStream.concat(
                        DoubleStream.of(moody(200, 0.01)), DoubleStream.of(moody(200, 0)))
                    .toArray());
    assertThat(render(Format.TABLE, made))
        .containsPattern(
            "simd is 2\\.00?× \\(.*\\) as fast as the best native choice \\(MKL, dsyevd lower\\)\\. Against dsyevr on openblas the factor is 3\\.0");
    assertThat(render(Format.LATEX, made))
        .contains("job & figure & openblas & MKL & best & simd \\\\");
    assertThat(render(Format.CSV, made))
        .containsPattern("values,,best,500,.*,openblas,1\\.(5|4999).*,\"MKL, dsyevd lower\"");
  }

  @Test
  void threadedSimdIsSetAgainstDsyevrTooWhichShowsAPoorChoiceOfBest() {
    String row = "Threads.vectors n=1001 backend=";
    MadeUpRun made =
        new MadeUpRun()
            .add(row + "openblas blasThreads=1", 1, moody(500, 0))
            .add(row + "openblas blasThreads=2", 1, moody(300, 0.01))
            .add(row + "best blasThreads=2", 1, moody(400, 0.01))
            .standingFor("MKL, dsyevd upper")
            .add(row + "simd blasThreads=1", 1, moody(320, 0.01))
            .add(row + "simd blasThreads=2", 1, moody(200, 0));
    assertThat(render(Format.TABLE, made))
        .containsPattern(
            "It is 2\\.00?× \\(.*\\) as fast as the best native choice \\(MKL, dsyevd upper\\) with as many threads\\. It is 1\\.50?× \\(.*\\) as fast as dsyevr on openblas with as many threads");
  }

  @Test
  void theCsvKeepsItsColumnsAndJmhsScoreAndGainsTheRatios() {
    List<String> lines = render(Format.CSV, phases()).lines().toList();
    assertThat(lines.get(0))
        .startsWith(
            "suite,benchmark,case,backend,n,threads,mean_us,error_us,mode,score,score_error,unit,forks,noisy,gflops,checked_error,bytes_per_call,run,partial,"
                + "baseline,speedup,speedup_low,speedup_high,assembly_share,assembly_share_low,assembly_share_high");
    assertThat(lines.get(2))
        .matches(
            "phases,total,full,openblas,10,1,10\\.40.*,avgt,10\\.9,0\\.125,.*,f2j,0\\.(5|49999).*,0\\.48.*,0\\.51.*,0\\.(1|09999).*,0\\.096.*,0\\.103.*");
  }

  @Test
  void claimsNoDifferenceThatTheIntervalDoesNotShow() {
    String blas = "Threads.blas backend=openblas n=4001 blasThreads=";
    String text =
        render(
            Format.TABLE,
            new MadeUpRun()
                .add(blas + 1, 1, 1000, 1000, 1000)
                .add(blas + 2, 1, 500, 850, 1300)
                .add(blas + 4, 1, 2000, 2010, 1990));
    assertThat(text)
        .contains("2 BLAS threads are not shown to differ from one thread")
        .contains("4 BLAS threads are slower than one thread");
  }

  @Test
  void separatesTheGridParityBlocksAndTheEigensolver() {
    String quartic = " variant=quartic-10 backend=";
    assertThat(
            render(
                Format.TABLE,
                new MadeUpRun()
                    .add("Solve.auto" + quartic + "auto", 1, moody(10, 0.01))
                    .add("Solve.auto" + quartic + "openblas", 1, moody(30, 0))
                    .add("Solve.paper" + quartic + "openblas", 1, moody(420, 0))
                    .add("Solve.paperParity" + quartic + "openblas", 1, moody(210, 0.01))))
        .containsPattern(
            "is 42× .* Parity blocks give 2.00× .* the automatic grid 7.0× .* the eigensolver 3.0× ");
  }

  /** Two thirds of dgemm's operations in four thirds of its time are half its rate. */
  @Test
  void givesALargeOrderItsShareOfDgemm() {
    assertThat(
            render(
                Format.TABLE,
                new MadeUpRun()
                    .add("Large.values n=1000 backend=openblas", 1, moody(8000, 0))
                    .add("Large.values n=1000 backend=simd", 1, moody(4000, 0.01))
                    .add("Large.dgemm n=1000 backend=openblas", 1, moody(3000, 0))))
        .containsPattern("at n = 1000, simd is 2.00× .* as fast as openblas. It reaches 50(.0)?% ")
        .containsPattern("values +openblas .* 25(.0+)?% ");
  }

  @Test
  void givesAWholeSolveInUnitsAndOnThreads() {
    String solve = "Threads.solve backend=openblas n=201 blasThreads=";
    assertThat(
            render(
                Format.TABLE,
                new MadeUpRun()
                    .add("Solve.auto variant=morse-10 backend=auto", 1, moody(150, 0.01))
                    .add("Solve.unit variant=morse-10 backend=openblas", 1, moody(600, 0))
                    .add("Threads.blas backend=openblas n=201 blasThreads=1", 2, moody(70, 0))
                    .add(solve + 1, 2, moody(300, 0))
                    .add(solve + 2, 2, moody(200, 0.01))))
        .containsPattern("morse-10 +auto +auto .* 0\\.250? \\(")
        .contains("A whole solve with 2 matrices at once is 1.50× ");
  }

  @Test
  void namesTiesAndAPeersExtraWork() {
    String lowest = "Eigensolvers.lowest n=100 backend=";
    assertThat(
            render(
                Format.TABLE,
                new MadeUpRun()
                    .add(lowest + "openblas", 1, moody(100, 0))
                    .add(lowest + "simd", 1, moody(99, 0.01))
                    .add(lowest + "hipparchus", 1, moody(900, 0.01))))
        .contains("Fastest for the lowest ten eigenvalues: openblas or simd at n = 100.")
        .containsPattern("hipparchus\n(.*\n)*lowest +also computes +all values and all vectors\n");
  }

  @ParameterizedTest
  @CsvSource({
    "5.083, 4.951, 5.218, 5.1× (4.9 to 5.3)",
    "1.0432, 1.0311, 1.0554, 1.04× (1.03 to 1.06)",
    "243, 221, 267, 240× (220 to 270)",
    "1.5, 0.31, 7.2, 1.5× (0.3 to 7.2)",
    "0.0654, 0.0631, 0.0678, 0.065× (0.063 to 0.068)",
    "2, 1.9999999, 2.0000001, 2.000× (1.999 to 2.001)",
    "3.14, NaN, NaN, 3.1× (no interval)",
    "3.14, 1e-9, 1e9, 3× (very wide interval)"
  })
  void aRatioEndsAtItsFirstDoubtfulDigit(double value, double low, double high, String shown) {
    assertThat(Ratios.cell(new Interval(value, low, high), "×").text()).isEqualTo(shown);
  }

  @Property(seed = "10")
  void aPrintedIntervalHoldsTheTrueOne(
      @ForAll @DoubleRange(min = -9, max = 9) double log,
      @ForAll @DoubleRange(min = 0, max = 4) double reach) {
    Interval interval = new Interval(log, log - reach, log + reach).map(Math::exp);
    String[] numbers = Ratios.cell(interval, "").text().split("[ ()to]+", -1);
    assertThat(Double.parseDouble(numbers[1])).isPositive().isLessThanOrEqualTo(interval.low());
    assertThat(Double.parseDouble(numbers[2])).isGreaterThanOrEqualTo(interval.high());
  }
}
