package dev.descm.bench.tune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.trials.Trial;
import dev.descm.nativeconfig.Driver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeatsTest {
  private static final Trial JOB = EigensolversSuite.row("values", 100, "best", 1);

  /** One fork of a library, with a time for each of the first drivers. */
  private static Round round(String library, double... micros) {
    MadeUpRun made = new MadeUpRun();
    for (int i = 0; i < micros.length; i++) {
      made.add("Eigensolvers.values n=100 backend=" + library + " driver=" + i, 1, micros[i]);
    }
    Run run = made.build();
    Map<Trial, Measurement> rows = new LinkedHashMap<>();
    for (int i = 0; i < micros.length; i++) {
      rows.put(
          JOB.withBackend(library).withDriver(Driver.ALL.get(i).toString()),
          run.measurements().get(i));
    }
    return new Round(run, rows);
  }

  @Test
  void theFinalHasThoseThatOneForkCannotTellFromTheQuickest() {
    List<Round> first =
        List.of(
            round("a", 150, 120, 140, 400), round("b", 104, 103, 100, 200), round("c", 140, 150));
    assertThat(Heats.finalists(JOB, first))
        .extracting(each -> each.backend() + " " + each.driver())
        .containsExactly("b dsyevd upper", "b dsyevr lower", "a dsyevr lower");
  }

  @Test
  void aPackedDriverRunsAtLargeOrdersOnlyWhereItKeepsUp() {
    Trial small = EigensolversSuite.row("vectors", 100, "best", 1);
    Trial large = EigensolversSuite.row("vectors", 1001, "best", 1);
    assertThat(Heats.candidates(small, "a", true, false).map(Trial::driver))
        .contains("dspevd upper", "dspevd lower")
        .noneMatch(name -> name.contains("2stage"));
    assertThat(Heats.candidates(large, "a", true, true).map(Trial::driver))
        .contains("dspevd lower");
    assertThat(Heats.candidates(large, "a", true, false).map(Trial::driver))
        .containsExactly("dsyevr upper", "dsyevr lower", "dsyevd upper", "dsyevd lower");
  }

  @Test
  void thereIsNoBestWhileALibraryIsUntimed() {
    assertThat(Heats.finalists(JOB, List.of(round("a", 100), Round.NONE))).isEmpty();
  }
}
