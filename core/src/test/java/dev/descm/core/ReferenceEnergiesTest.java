package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.Reference.Energy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceEnergiesTest {
  private static final Map<String, Double> FLOORS = new ConcurrentHashMap<>();

  static Stream<Arguments> settings() {
    return Stream.of("openblas", "f2j", "simd", "auto")
        .flatMap(
            backend ->
                Stream.of(1e-6, 1e-10, 1e-12).map(tolerance -> Arguments.of(backend, tolerance)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void everyRowKeepsThePromise(String backend, double tolerance) {
    Solver solver = Solver.create().withBackend(backend).withTolerance(tolerance);
    List<Energy> rows = Reference.energies();
    assertThat(rows).hasSize(145);
    for (Energy row : rows) {
      Potential potential = Potential.parse(row.potential());
      Level level = solver.lowest(potential, row.level() + 1).level(row.level());
      double floor =
          FLOORS.computeIfAbsent(row.potential(), text -> Promise.lowestByScan(potential));
      Promise.assertKept(level, row.value(), tolerance, floor, row);
    }
  }

  @Test
  void oneCallGivesAll1353LevelsOfTenWells() {
    Spectrum spectrum = Solver.create().lowest(Potential.parse("T20(x)-1"), 1353);
    List<Energy> rows =
        Reference.energies().stream().filter(row -> row.potential().equals("T20(x)-1")).toList();
    assertThat(rows).hasSize(13);
    rows.forEach(
        row -> Promise.assertKept(spectrum.level(row.level()), row.value(), 1e-12, -2, row));
    assertThat(spectrum.levels()).hasSize(1353).allMatch(Level::isResolved);
  }
}
