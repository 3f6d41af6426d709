package dev.descm.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  private static double[] exp(double... logs) {
    return Arrays.stream(logs).map(Math::exp).toArray();
  }

  /** Winsorised, these are 2 2 3 4 4, whose squares about 3 sum to 4; t(0.975, 2) = 4.302653. */
  @Test
  void theTrimmedIntervalIsYuens() {
    Interval logs = Estimate.trimmedMean(exp(4, 90, 2, -7, 3)).interval().map(Math::log);
    assertThat(logs.value()).isCloseTo(3, within(1e-12));
    assertThat(logs.halfWidth()).isCloseTo(4.302653 * Math.sqrt(4.0 / 6), within(1e-5));
  }

  /** Equal variances of 1 in three samples each give 4 degrees of freedom: t(0.975) = 2.776445. */
  @Test
  void aQuotientHasWelchsInterval() {
    Interval logs =
        Estimate.mean(exp(2, 3, 4)).over(Estimate.mean(exp(-1, 0, 1))).interval().map(Math::log);
    assertThat(logs.value()).isCloseTo(3, within(1e-12));
    assertThat(logs.halfWidth()).isCloseTo(2.776445 * Math.sqrt(2.0 / 3), within(1e-5));
  }

  @Property(seed = "1974", tries = 300)
  void oneBadForkCannotCarryTheEstimateOutsideTheOthers(
      @ForAll @IntRange(min = 3, max = 40) int forks,
      @ForAll @DoubleRange(min = -30, max = 30) double badLog,
      @ForAll long seed) {
    double[] samples = new Random(seed).doubles(forks, 99, 101).toArray();
    samples[0] = Math.exp(badLog);
    assertThat(Estimate.trimmedMean(samples).value()).isBetween(99.0, 101.0);
  }

  @ParameterizedTest
  @CsvSource({"2,0", "3,0", "4,0", "5,0", "6,0", "9,0", "16,0", "5,0.25", "12,0.25"})
  void intervalsCoverTheTruthAsOftenAsTheyClaim(int forks, double outliers) {
    Random random = new Random(forks);
    int covered = 0;
    for (int trial = 0; trial < 4000; trial++) {
      double[] samples =
          DoubleStream.generate(
                  () -> (random.nextDouble() < outliers ? 0.2 : 0.02) * random.nextGaussian())
              .limit(forks)
              .toArray();
      Interval found = Estimate.trimmedMean(exp(samples)).interval();
      covered += found.low() <= 1 && 1 <= found.high() ? 1 : 0;
    }
    assertThat(covered / 4000.0).isBetween(0.93, 0.98);
  }

  /**
   * Forks whose compiled code is a tenth slower one time in five, on a clock that wanders by 3%.
   */
  @ParameterizedTest
  @CsvSource({"3", "7", "11", "12", "30"})
  void lightlyTrimmedIntervalsCoverWhatARunWithoutEndWouldFind(int forks) {
    Random random = new Random(forks);
    DoubleSupplier fork =
        () -> Math.exp(0.03 * random.nextGaussian() + (random.nextInt(5) == 0 ? 0.1 : 0));
    double truth =
        Estimate.lightlyTrimmedMean(DoubleStream.generate(fork).limit(100_000).toArray()).value();
    long covered =
        Stream.generate(
                () ->
                    Estimate.lightlyTrimmedMean(DoubleStream.generate(fork).limit(forks).toArray()))
            .limit(4000)
            .filter(found -> found.interval().covers(truth))
            .count();
    // A skewed scatter costs any interval of Student's kind a point or two.
    assertThat(covered / 4000.0).isBetween(0.92, 0.98);
  }

  @Test
  void tooFewOrImpossibleSamplesGiveNoInterval() {
    assertThat(Estimate.trimmedMean(5).value()).isCloseTo(5, within(1e-14));
    assertThat(Estimate.trimmedMean(5).interval().isBounded()).isFalse();
    assertThat(Estimate.trimmedMean().hasInterval()).isFalse();
    assertThat(Estimate.trimmedMean(1, 1, 1, 1, Double.NaN).hasInterval()).isFalse();
    assertThat(Estimate.mean(0, 1).hasInterval()).isFalse();
  }
}
