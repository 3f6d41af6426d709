package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void reproducesTables1And2(String backend) {
    Solver solver = Solver.create().withBackend(backend);
    List<String[]> rows = Reference.rows("paper-convergence.csv");
    assertThat(rows).hasSize(20);
    for (String[] row : rows) {
      Collocation found =
          solver.collocate(Potential.parse(row[1]), Integer.parseInt(row[3]), Mesh.lambert(), 3);
      for (int level = 0; level < 3; level++) {
        assertThat(found.energy(level))
            .as("%s, N = %s", row[1], row[3])
            .isCloseTo(Double.parseDouble(row[4 + level]), within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void reproducesTables3To6AtTheNBeforeThePrintedOne(String backend) {
    Solver solver = Solver.create().withBackend(backend);
    List<String[]> rows = Reference.rows("paper-ground-states.csv");
    assertThat(rows).hasSize(40);
    for (String[] row : rows) {
      Collocation found =
          solver.collocate(
              Potential.parse(row[1]), Integer.parseInt(row[2]) - 1, Mesh.lambert(), 1);
      assertThat(found.energy(0)).as(row[1]).isCloseTo(Double.parseDouble(row[3]), within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void findsTheFourExactEnergies(String backend) {
    Solver solver = Solver.create().withBackend(backend);
    for (Mesh mesh : List.of(Mesh.lambert(), Mesh.trace())) {
      assertThat(energy(solver, "x^2-4x^4+x^6", mesh, 0)).isCloseTo(-2, within(1e-11));
      assertThat(energy(solver, "4x^2-6x^4+x^6", mesh, 1)).isCloseTo(-9, within(1e-11));
      assertThat(energy(solver, "(105/64)x^2-(43/8)x^4+x^6-x^8+x^10", mesh, 0))
          .isCloseTo(3.0 / 8, within(1e-11));
      assertThat(energy(solver, "(169/64)x^2-(59/8)x^4+x^6-x^8+x^10", mesh, 1))
          .isCloseTo(9.0 / 8, within(1e-11));
    }
  }

  private static double energy(Solver solver, String formula, Mesh mesh, int level) {
    return solver.collocate(Potential.parse(formula), 70, mesh, 2).energy(level);
  }

  @Test
  void onlyTheTraceMeshCoversTenWells() {
    Solver solver = Solver.create().withBackend("openblas");
    Potential tenWells = Potential.parse("T20(x)-1");
    double truth = Reference.energy("T20(x)-1", 0).doubleValue();
    assertThat(solver.collocate(tenWells, 1000, Mesh.trace(), 1).energy(0))
        .isCloseTo(truth, within(2e-9));
    assertThat(solver.collocate(tenWells, 1000, Mesh.lambert(), 1).energy(0))
        .isCloseTo(1.475, within(1e-3));
  }

  @Test
  void takesTheMassAndOddTermsAtAFixedN() {
    Solver textbook = Solver.create().withMass(1);
    Collocation shifted = textbook.collocate(Potential.parse("(x-0.5)^2/2"), 60, Mesh.trace(), 2);
    assertThat(shifted.energy(1)).isCloseTo(1.5, within(1e-11));
    assertThat(shifted.parity(1)).isEqualTo(Parity.NONE);
  }
}
