package dev.descm.bench.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.suites.PhasesSuite;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairingTest {
  private static final String LIBRARY = "/a b,c;%/lib.so";

  private static List<Lineup> pair(Suite suite, List<Integer> sizes, String... backends) {
    return Pairing.of(
        suite.trials(sizes, List.of(backends), false), name -> Backend.isNative(name) ? name : "");
  }

  @ParameterizedTest
  @MethodSource("dev.descm.bench.trials.Suite#all")
  void everyRowIsTimedAndEachFurtherLibraryMeetsAYardstick(Suite suite) {
    List<Integer> sizes = List.of(41, 2001);
    List<Lineup> lineups = pair(suite, sizes, "openblas", "system", LIBRARY);
    assertThat(lineups.stream().flatMap(Lineup::rows))
        .containsAll(suite.trials(sizes, List.of("openblas", "system", LIBRARY), false));
    for (Lineup lineup : lineups) {
      assertThat(lineup.rows()).doesNotHaveDuplicates();
      assertThat(lineup.calls().stream().map(Trial::isLarge).distinct()).hasSize(1);
      assertThat(lineup.calls().stream().map(Trial::backend).filter(Backend::isNative).distinct())
          .hasSize(1);
      assertThat(lineups)
          .anyMatch(
              first ->
                  first.calls().stream().anyMatch(call -> call.backend().equals("openblas"))
                      && first.calls().stream().anyMatch(lineup.calls()::contains));
      lineup.calls().forEach(call -> assertThat(Trial.decode(call.encode())).isEqualTo(call));
    }
  }

  @Test
  void sizesShareAWarmUpWhileTheyAreAlikeAndFitInMemory() {
    assertThat(pair(new PhasesSuite(), List.of(41, 101, 1001, 2001, 6001), "openblas", "f2j"))
        .extracting(Lineup::toString)
        .containsExactly("phases n=41, 101", "phases n=1001, 2001", "phases n=6001");
  }

  @Test
  void phasesAreRowsOfTheirTotalsCall() {
    Lineup lineup = pair(new PhasesSuite(), List.of(41), "openblas", "f2j").get(0);
    assertThat(lineup.entrants().get(0).call()).hasToString("total full openblas n=41");
    assertThat(lineup.entrants().get(0).rows())
        .extracting(Trial::method)
        .containsExactly("mesh", "assemble", "eigensolve", "total");
    assertThat(lineup.entrants().get(1).rows())
        .extracting(Trial::method)
        .containsExactly("eigensolve", "total");
  }

  @Test
  void aPeerThatDoesTheSameForSeveralJobsIsTimedOnce() {
    assertThat(pair(new EigensolversSuite(), List.of(1001), "ejml", "hipparchus").get(0).calls())
        .extracting(Trial::toString)
        .containsExactly("values ejml n=1001", "vectors ejml n=1001", "vectors hipparchus n=1001");
  }
}
