package dev.descm.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.Domain;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.internal.SolvePhase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnPotentialTest {
  private record Typed(String formula, String ends, int levels) implements CheckedProblem {
    @Override
    public Potential potential() {
      return Potential.parse(
          formula,
          Map.of(),
          switch (ends) {
            case "ring" -> Domain.between("0", "2pi").periodic();
            case "half" -> Domain.between("0", "inf");
            default -> Domain.line();
          });
    }

    @Override
    public Solver applyTo(Solver solver) {
      return solver;
    }

    @Override
    public Spectrum solve(Solver solver, Potential potential) {
      return solver.lowest(potential, levels);
    }

    @Override
    public double tolerance() {
      return 1e-12;
    }

    @Override
    public String name() {
      return formula;
    }

    @Override
    public String identity() {
      return toString();
    }
  }

  private static OwnPotential staged(CheckedProblem problem) throws IOException {
    return OwnPotential.load(OwnPotential.stage(problem, note -> {}).file().toString());
  }

  /** Uniform, mapped and periodic grids, and a pencil that has to be inverted. */
  @ParameterizedTest
  @CsvSource({"x^2, line, 1", "-2/cosh(x)^2, line, -1", "-2/x, half, -1", "3, ring, 3"})
  void everyKindOfGridGoesThroughTheFourPhasesAndIsChecked(
      String formula, String ends, double ground) throws IOException {
    OwnPotential own = staged(new Typed(formula, ends, 1));
    assertThat(own.energies().get(0)).isCloseTo(ground, within(1e-12));
    List<SolvePhase> marks = new ArrayList<>();
    own.check(SolvePhase.listening((phase, order) -> marks.add(phase), own.solveOn("f2j")));
    assertThat(marks.stream().distinct()).containsExactlyElementsOf(PhasesBenchmark.OF_A_SOLVE);
    assertThat(marks).endsWith(SolvePhase.FINISH);
    for (int i = 1; i < marks.size(); i++) {
      if (marks.get(i) == SolvePhase.EIGENSOLVE) {
        assertThat(marks.get(i - 1)).isEqualTo(SolvePhase.ASSEMBLE);
      }
    }
  }

  @Test
  void anAnswerThatIsOffOrShortFails() throws IOException {
    OwnPotential own = staged(new Typed("x^2", "line", 3));
    Solver solver = Solver.create();
    assertThatThrownBy(() -> own.check(solver.lowest(Potential.parse("x^2 + 1e-10"), 3)))
        .hasMessageContaining("wrong answer");
    assertThatThrownBy(() -> own.check(solver.lowest(Potential.parse("x^2"), 2)))
        .hasMessageContaining("wrong answer");
  }
}
