package dev.descm.core.internal.sinc.mapped.survey;

import static dev.descm.core.internal.sinc.mapped.survey.Surveys.LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The phases, cutoffs and actions of a survey, against the integrals in closed form. */
class WkbTest {
  /**
   * The oscillator has {@code E / 2} turns, and its mean wavenumber is {@code 8 sqrt(E) / 3 pi}.
   */
  @ParameterizedTest
  @ValueSource(strings = {"x^2", "(x-3)^2"})
  void anOscillatorHasItsPhaseWhetherOrNotItIsMirrored(String formula) {
    WkbPhase phase = Surveys.search(Surveys.of(formula, "-100:100")).at(40).phase();
    assertThat(phase.turns()).isCloseTo(20, within(0.2));
    assertThat(phase.held()).isCloseTo(phase.turns(), within(1e-12));
    assertThat(phase.wavenumber())
        .isCloseTo(8 * Math.sqrt(40) / (3 * Math.PI), withinPercentage(1));
  }

  @Test
  void aSecondWellCanWasteHalfALevel() {
    WkbPhase phase = Surveys.search(Surveys.of("(abs(x)-20)^2", LINE)).at(40).phase();
    assertThat(phase.turns()).isCloseTo(40, within(0.4));
    assertThat(phase.held()).isCloseTo(phase.turns() - 0.5, within(1e-12));
  }

  /**
   * With Langer's term, WKB theory is exact for hydrogen: level n lies at {@code n + 1/2} turns.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 30})
  void aCutoffForHydrogenLiesJustAboveTheLevelsItHolds(int levels) {
    CutoffSearch search = Surveys.search(Surveys.of("-2/x", "0:inf"));
    CutoffSearch.Found found = search.holding(levels);
    assertThat(found.energy())
        .isBetween(-1 / Math.pow(levels + 0.2, 2), -1 / Math.pow(levels + 1.2, 2));
    assertThat(found.isHighest()).isFalse();
    assertThat(search.ground(found)).isBetween(-10.0, -1.0);
  }

  @Test
  void aWellThatRunsOutOfLevelsGetsACutoffJustBelowItsThreshold() {
    CutoffSearch.Found found = Surveys.search(Surveys.of("1-6/cosh(x)^2", LINE)).holding(10);
    assertThat(found.isHighest()).isTrue();
    assertThat(found.energy()).isStrictlyBetween(1 - 1e-12, 1.0);
    assertThat(found.phase().turns()).isCloseTo(Math.sqrt(6), within(0.05));
  }

  /** Past a turning point of {@code |x - 1|}, the action is {@code 2/3} of the rise to the 3/2. */
  @Test
  void theActionGrowsFromEachTurningPointToItsLimit() {
    Survey survey = Surveys.of("abs(x-1)", LINE);
    CutoffSearch search = Surveys.search(survey);
    search.at(5);
    ActionProfile profile = new ActionProfile(survey, search, 5, 30);
    for (int point = 0; point < profile.size(); point++) {
      double action = 2 * Math.pow(Math.max(0, Math.abs(profile.x(point) - 1) - 5), 1.5) / 3;
      assertThat(profile.action(point))
          .isCloseTo(action, within(action == 0 ? 0 : 0.3 + 0.01 * action));
    }
    assertThat(IntStream.range(0, profile.size()).mapToObj(profile::x)).isSorted();
    assertThat(List.of(profile.action(0), profile.action(profile.size() - 1)))
        .allMatch(action -> action > 29);
  }
}
