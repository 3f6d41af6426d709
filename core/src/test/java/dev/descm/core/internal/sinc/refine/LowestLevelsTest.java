package dev.descm.core.internal.sinc.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** The solver on a planner of the test's own, whose one level errs as the test says. */
class LowestLevelsTest {
  private record Fixed(double value) implements Discretisation {
    @Override
    public double rounding() {
      return 0;
    }

    @Override
    public List<Eigenvalue> values(Workspace workspace, int count, boolean polished) {
      return List.of(new Eigenvalue(value, 0, 1));
    }

    @Override
    public Eigenstates states(Workspace workspace, int count) {
      throw new AssertionError("no states are asked for");
    }
  }

  /** The true level is 1, and a grid errs by a function of its action. */
  private record Erring(DoubleUnaryOperator error, double energy)
      implements Planner<Fixed>, Cutoff<Fixed> {
    @Override
    public GridPlan<Fixed> plan(CoarseAndFine action) {
      return new GridPlan<>() {
        @Override
        public double largestOrder() {
          return 1;
        }

        @Override
        public List<Sector<Fixed>> sectors(int levels) {
          return List.of(
              new Sector<>(
                  ParityBlock.FULL,
                  false,
                  1,
                  new Fixed(1 + error.applyAsDouble(action.coarse())),
                  new Fixed(1 + error.applyAsDouble(action.fine()))));
        }
      };
    }

    @Override
    public Cutoff<Fixed> above(int levels) {
      return this;
    }

    @Override
    public Cutoff<Fixed> above(int levels, double height) {
      return new Erring(error, 2 * height);
    }

    @Override
    public List<ParityBlock> parityClasses() {
      return List.of(ParityBlock.FULL);
    }

    @Override
    public DD axis() {
      return DD.ZERO;
    }

    @Override
    public DD floor() {
      return DD.ZERO;
    }

    @Override
    public double groundScale() {
      return 1;
    }

    @Override
    public double leastOrder(int levels) {
      return 1;
    }

    @Override
    public boolean topMayHaveTwin(int levels) {
      return false;
    }
  }

  private static LowestLevels solve(DoubleUnaryOperator error, double cutoff) {
    Workspace workspace = new Workspace(Backend.named("f2j", 1));
    return LowestLevels.solve(new Erring(error, cutoff), DD.ONE, 1, 1e-10, workspace, done -> {});
  }

  @Test
  void gridsThatDisagreeAreRefinedAndALowCutoffIsRaised() {
    LowestLevels found = solve(action -> Math.exp(-action), 0.1);
    assertThat(found.hasConverged()).isTrue();
    assertThat(found.error(0)).isBetween(found.energy(0) - 1, 1e-10);
  }

  @Test
  void gridsThatNeverAgreeMissTheTolerance() {
    LowestLevels found = solve(action -> Math.pow(action, -4), 2);
    assertThat(found.hasConverged()).isFalse();
    assertThat(found.meetsTolerance(0)).isFalse();
  }

  @Test
  void aCutoffThatNeverPassesTheLevelEndsInAnError() {
    assertThatThrownBy(() -> solve(action -> 0, 0)).hasMessageContaining("did not converge");
  }
}
