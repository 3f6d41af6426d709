package dev.descm.core.internal.problem;

import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.units.Medium;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operator as it was understood, at a length that can be read. */
public final class OperatorText {
  /** Longer ones would fill more than two or three lines of a terminal. */
  private static final int LONGEST_NUMBER = 20;

  private static final int LONGEST_FORMULA = 200;

  /** What is kept of a longer formula, so that it is just as long with its dots. */
  private static final int HEAD = 140;

  private static final int TAIL = 55;

  private OperatorText() {}

  public static String of(PotentialEnergy potential, BigFraction unit, Medium medium) {
    String x = potential.shape().variable();
    String terms = terms(potential);
    FormulaShape stiffness = medium.stiffness();
    FormulaShape mass = medium.mass();
    FormulaShape weight = medium.weight();
    String between =
        stiffness != null
            ? "(" + shortened(stiffness.asUnderstood()) + ")"
            : mass != null ? "1/(" + shortened(mass.asUnderstood()) + ")" : null;
    return "-"
        + (unit.equals(BigFraction.ONE) ? "" : "(" + number(unit) + ") ")
        + (between == null ? "d^2/d" + x + "^2 " : "d/d" + x + " " + between + " d/d" + x + " ")
        + (terms.startsWith("-") ? "- " + terms.substring(1) : "+ " + terms)
        + (potential.barrier().signum() == 0
            ? ""
            : " + (" + number(unit.multiply(potential.barrier())) + ")/" + x + "^2")
        + (potential.extent().isLine() ? "" : " on " + potential.extent())
        + (weight == null ? "" : ", with the weight " + shortened(weight.asUnderstood()));
  }

  private static String terms(PotentialEnergy potential) {
    String terms = potential.toString();
    if (potential.shape() instanceof FormulaShape formula) {
      boolean expands = potential.exact() != null && terms.length() <= LONGEST_FORMULA;
      terms = expands ? terms.replace("x", formula.variable()) : formula.asUnderstood();
    }
    return shortened(terms);
  }

  private static String shortened(String terms) {
    return terms.length() <= LONGEST_FORMULA
        ? terms
        : terms.substring(0, HEAD) + " ... " + terms.substring(terms.length() - TAIL);
  }

  private static String number(BigFraction value) {
    String exact = Notation.format(value);
    return exact.length() <= LONGEST_NUMBER
        ? exact
        : "about "
            + Notation.rounded(
                new BigDecimal(value.getNumerator())
                    .divide(new BigDecimal(value.getDenominator()), new MathContext(4)));
  }
}
