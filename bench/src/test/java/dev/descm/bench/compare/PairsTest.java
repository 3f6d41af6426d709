package dev.descm.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two runs whose forks took turns in pairs. */
class PairsTest {
  private static Run side(String pairing, boolean everQuiet, double... micros) {
    return new MadeUpRun()
        .add("Solve.auto backend=auto", 1, micros)
        .judged(everQuiet, micros)
        .build(Map.of(Run.PAIRING, pairing));
  }

  private static Gate gate(Run a, Run b) {
    return Gate.of(Comparison.of(a, b), 1);
  }

  @Test
  void aSmallChangeShowsOnAMoodyMachineOnlyIfTheForksWerePaired() {
    Run a = side("one", true, MadeUpRun.moody(100, 0));
    double[] slower = MadeUpRun.moody(103, 0.001);
    assertThat(gate(a, side("one", true, slower)).regressions())
        .singleElement()
        .asString()
        .contains("is 3.0% slower");
    assertThat(gate(a, side("another", true, slower)).regressions()).isEmpty();
  }

  @Test
  void aRunThatWasDisturbedThroughoutConvictsNobody() {
    Gate gate =
        gate(
            side("one", false, MadeUpRun.moody(100, 0)),
            side("one", false, MadeUpRun.moody(300, 0.001)));
    assertThat(gate.outcome(false)).isEqualTo(Gate.Outcome.UNDECIDED);
    assertThat(gate.doubts()).singleElement().asString().contains("never quiet");
  }

  /** Student's t for four degrees of freedom is 3.4954 at 98.75%, by the tables. */
  @Test
  void aRowThatRanOutOfTimeGetsStudentsIntervalAtHalfTheRisk() {
    double[] b = DoubleStream.of(0.01, 0.02, 0.03, 0.04, 0.05).map(Math::exp).toArray();
    Run a = side("one", true, 1, 1, 1, 1, 1);
    assertThat(Comparison.of(a, side("one", true, b)).changes().get(0).ratio().low())
        .isCloseTo(Math.exp(0.03 - 3.4954 * Math.sqrt(2.5e-4 / 5)), within(1e-6));
    Run watched =
        new MadeUpRun()
            .add("Solve.auto backend=auto", 1, b)
            .judged(true, b)
            .watched()
            .build(Map.of(Run.PAIRING, "one"));
    assertThat(gate(a, watched).regressions()).isEmpty();
  }

  /** The harshest rule there is: stop as soon as the interval is wrong, or else run to the end. */
  @ParameterizedTest
  @ValueSource(ints = {6, 40})
  void anIntervalThatIsWatchedAfterEveryPairSeldomEverMisses(int mostPairs) {
    Random random = new Random(22);
    int watchedMisses = 0;
    int plainMisses = 0;
    for (int run = 0; run < 1000; run++) {
      double[] ratios =
          DoubleStream.generate(() -> Math.exp(0.01 * random.nextGaussian()))
              .limit(mostPairs)
              .toArray();
      List<Estimate> looks =
          IntStream.rangeClosed(2, ratios.length)
              .mapToObj(pairs -> Estimate.mean(Arrays.copyOf(ratios, pairs)))
              .toList();
      Stream<Estimate> watched = looks.stream().map(look -> look.whenWatched(0.95));
      Estimate last = looks.get(looks.size() - 1).atLastLook(0.95);
      watchedMisses += everMisses(Stream.concat(watched, Stream.of(last))) ? 1 : 0;
      plainMisses += everMisses(looks.stream()) ? 1 : 0;
    }
    assertThat(watchedMisses).isBetween(15, 55);
    assertThat(plainMisses).isGreaterThan(120);
  }

  private static boolean everMisses(Stream<Estimate> looks) {
    return looks
        .map(Estimate::interval)
        .anyMatch(interval -> interval.isBounded() && !interval.covers(1));
  }

  /**
   * At the end of the interval the mixed likelihood ratio, written out on the samples, is 1/alpha.
   */
  @Test
  void theWatchedIntervalEndsWhereTheEvidenceIsFortyToOne() {
    double[] ratios = {1.02, 1.05, 0.99, 1.04, 1.03, 1.01};
    double end = Estimate.mean(ratios).whenWatched(0.95).interval().high();
    double sum = DoubleStream.of(ratios).map(ratio -> Math.log(ratio / end)).sum();
    double squares = DoubleStream.of(ratios).map(ratio -> Math.pow(Math.log(ratio / end), 2)).sum();
    double weight = ratios.length + 0.2;
    assertThat(
            Math.sqrt(0.2 / weight)
                * Math.pow(1 - sum * sum / weight / squares, -ratios.length / 2.0))
        .isCloseTo(40, within(1e-5));
  }
}
