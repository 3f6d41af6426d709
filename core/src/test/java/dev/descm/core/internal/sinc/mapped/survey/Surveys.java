package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.Problems;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.FunctionCurve;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Surveys for the tests of this package. */
final class Surveys {
  static final String LINE = "-inf:inf";

  private Surveys() {}

  static Survey of(String formula, String ends) {
    return of(Problems.of(formula, ends));
  }

  /** Of the right half, if the problem is even. */
  static Survey of(PotentialEnergy potential) {
    return new Survey(Problems.curveOf(potential), potential.extent(), potential.isMirrored());
  }

  /** Of a function that has only values. */
  static Survey of(DoubleUnaryOperator function, String ends) {
    Extent extent = Problems.of("x^2", ends).extent();
    return new Survey(new FunctionCurve(function, extent), extent, false);
  }

  static CutoffSearch search(Survey survey) {
    return new CutoffSearch(survey, 1e-12, 1e-14);
  }

  /** The same survey, once it knows all of V below this energy. */
  static Survey below(double energy, Survey survey) {
    search(survey).at(energy);
    return survey;
  }

  static List<SurveyCell> cells(Partition partition, int direction) {
    return Stream.iterate(
            partition.start(direction), Objects::nonNull, cell -> cell.beside(direction))
        .toList();
  }
}
