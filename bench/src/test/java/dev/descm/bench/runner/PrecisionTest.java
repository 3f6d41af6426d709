package dev.descm.bench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
  private static final int SEARCHES = 3000;
  private static final double REACH = 0.02;

  /** The search of {@code --precision} on forks whose true time is 1, from the given start. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.01",
    "1, 0.03",
    "3, 0.02",
    "3, 0.05",
    "5, 0.03",
    "8, 0.03",
    "8, 0.06",
    "20, 0.06"
  })
  void itsIntervalsCoverAsOftenAsTheyClaim(int planned, double scatter) {
    Random random = new Random(planned);
    int covered = 0;
    for (int search = 0; search < SEARCHES; search++) {
      List<Double> forks = new ArrayList<>();
      Estimate found;
      double wanted = planned;
      do {
        while (forks.size() < wanted) {
          forks.add(Math.exp(scatter * random.nextGaussian()));
        }
        found =
            Estimate.lightlyTrimmedMean(forks.stream().mapToDouble(time -> time).toArray())
                .afterStoppingWhenNarrow();
        wanted = forks.size() * Precision.growthFor(found, REACH);
      } while (wanted > forks.size());
      covered += found.interval().covers(1) ? 1 : 0;
    }

    assertThat((double) covered / SEARCHES).isBetween(0.94, 0.995);
  }
}
