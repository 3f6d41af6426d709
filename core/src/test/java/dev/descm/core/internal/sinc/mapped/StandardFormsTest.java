package dev.descm.core.internal.sinc.mapped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.formula.evaluate.TapeCompiler;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.sinc.choice.CurvePlanner;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each way to the levels of a pencil, on wells whose levels are known in closed form. */
class StandardFormsTest {
  private final Workspace workspace = new Workspace(Backend.named("openblas", 1));

  @Property(tries = 20, seed = "1")
  void aScaledPencilStaysWithinItsRounding(@ForAll @IntRange(min = 15, max = 300) int root) {
    MappedPlan plan = plan(root + "^2*(1-exp(-x))^2", "-inf", "inf", 6, 20);
    ScaledPencil scaled = ScaledPencil.of(pencil(plan), plan.energies).orElseThrow();
    double[] morse = new double[6];
    Arrays.setAll(morse, n -> (n + 0.5) * (2 * root - n - 0.5));
    assertThat(scaled.lowestValues(6, workspace)).containsExactly(morse, within(scaled.rounding()));
  }

  @Test
  void aGradedPencilIsNotScaled() {
    MappedPlan plan = plan("x", "0", "1", 3, 15);
    assertThat(ScaledPencil.of(pencil(plan), plan.energies)).isEmpty();
  }

  @Test
  void aLevelThatWasPassedOverIsNoticed() {
    ShiftedInverse inverse = inverse(plan("x^2", "0", "inf", 6, 15), -1);
    double[][] vectors = inverse.lowest(4, workspace).vectors();
    // The levels are 3, 7, 11 and 15.
    assertThat(inverse.hasNoOthersBelow(2.999999, new double[0][])).isTrue();
    assertThat(inverse.hasNoOthersBelow(3.000001, new double[0][])).isFalse();
    assertThat(inverse.hasNoOthersBelow(14.999999, Arrays.copyOf(vectors, 3))).isTrue();
    assertThat(inverse.hasNoOthersBelow(15.000001, Arrays.copyOf(vectors, 3))).isFalse();
    assertThat(inverse.hasNoOthersBelow(12, new double[][] {vectors[0], vectors[2], vectors[3]}))
        .isFalse();
  }

  @Test
  void aFewModesAreFoundFromAShiftFarBelow() {
    ShiftedInverse inverse = inverse(plan("x^2", "0", "inf", 250, 15), -3000);
    Modes modes = FewModes.find(inverse, 4, Double.POSITIVE_INFINITY, workspace).orElseThrow();
    assertThat(Arrays.copyOf(modes.energies(), 4))
        .containsExactly(new double[] {3, 7, 11, 15}, within(1e-10));
    assertThat(modes.energies()[modes.count()])
        .isStrictlyBetween(4.0 * modes.count() - 1, 4.0 * modes.count() + 3);
  }

  @Test
  void aFewModesEndAtTheCeiling() {
    ShiftedInverse inverse = inverse(plan("x^2", "0", "inf", 250, 15), -1);
    assertThat(FewModes.find(inverse, 6, 8, workspace).orElseThrow().energies())
        .containsExactly(new double[] {3, 7, 8}, within(1e-10));
    assertThat(FewModes.find(inverse, 6, 2, workspace).orElseThrow().count()).isZero();
  }

  private ShiftedInverse inverse(MappedPlan plan, double shift) {
    return ShiftedInverse.of(pencil(plan), shift, workspace.eigensolver().kernels()).orElseThrow();
  }

  private static Pencil pencil(MappedPlan plan) {
    return plan.mappedSectors(1).get(0).fine().pencil;
  }

  private static MappedPlan plan(String formula, String from, String to, int levels, int action) {
    FormulaCurve curve =
        new FormulaCurve(TapeCompiler.compile(Formula.parse(formula, List.of()), List.of()));
    Extent extent =
        new Extent(
            Constant.parse(from, "an end"),
            Constant.parse(to, "an end"),
            Condition.DIRICHLET,
            Condition.DIRICHLET,
            false);
    return (MappedPlan)
        new CurvePlanner(curve, extent, false, 1e-12, 1e-14)
            .above(levels)
            .plan(new CoarseAndFine(action, action + 3));
  }
}
