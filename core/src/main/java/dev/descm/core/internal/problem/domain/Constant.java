package dev.descm.core.internal.problem.domain;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.Node;
import dev.descm.core.internal.formula.evaluate.NotPolynomial;
import dev.descm.core.internal.formula.evaluate.Op;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.formula.evaluate.PreciseArithmetic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.evaluate.TapeCompiler;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.formula.parse.Printer;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.numbers.Rationals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A real number given as a formula, such as {@code -pi/2}, or an infinity. */
public record Constant(String text, Place place, @Nullable Tape tape) {
  /** More than a constant's few operations lose, unless its terms cancel. */
  private static final int GUARD_DIGITS = 20;

  public static final Constant INFINITY =
      new Constant("inf", Place.of(Double.POSITIVE_INFINITY), null);
  public static final Constant MINUS_INFINITY =
      new Constant("-inf", Place.of(Double.NEGATIVE_INFINITY), null);

  public static Constant of(double value, String meaning) {
    if (Double.isInfinite(value)) {
      return value > 0 ? INFINITY : MINUS_INFINITY;
    }
    return parse(Notation.asPrinted(value, meaning).toString().replaceFirst("\\.0$", ""), meaning);
  }

  public static Constant parse(String text, String meaning) {
    String word = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
    if (word.matches("[-+]?((np\\.|numpy\\.|math\\.)?inf|infinity|\\\\infty|∞)")) {
      return word.startsWith("-") ? MINUS_INFINITY : INFINITY;
    }
    try {
      Formula formula = Formula.parse(text, List.of());
      Tape tape = TapeCompiler.compile(formula, List.of());
      if (tape.varies(tape.result())) {
        throw new InvalidInputException(
            "it must be a constant, but has the name " + formula.variable());
      }
      Place place = Place.of(digits -> digitsOf(tape, digits));
      if (Double.isInfinite(place.x())) {
        throw new InvalidInputException("it is beyond the range of doubles");
      }
      return new Constant(Printer.print(formula.root(), List.of(), "x"), place, tape);
    } catch (InvalidInputException e) {
      throw e.within("cannot read " + meaning);
    }
  }

  public static Constant finite(String text, String meaning) {
    Constant constant = parse(text, meaning);
    if (!constant.isFinite()) {
      throw new InvalidInputException(meaning + " must be finite");
    }
    return constant;
  }

  /** A finite constant to any number of digits, or exactly if it is a fraction. */
  public static IntFunction<BigFraction> fractions(String text, String meaning) {
    try {
      Polynomial exact = PolynomialReading.of(text);
      if (exact.degree() == 0) {
        return digits -> exact.coefficient(0);
      }
    } catch (NotPolynomial irrational) {
      // It is read again below.
    } catch (InvalidInputException e) {
      throw e.within("cannot read " + meaning);
    }
    Place place = finite(text, meaning).place();
    return digits -> Rationals.exact(place.digits().apply(digits).round(new MathContext(digits)));
  }

  private static BigDecimal digitsOf(Tape tape, int digits) {
    Node node = tape.nodes().get(tape.result());
    if (node.op() == Op.RATIONAL) {
      return new BigDecimal(node.rational().getNumerator())
          .divide(new BigDecimal(node.rational().getDenominator()), new MathContext(digits));
    }
    BigDecimal value = PreciseArithmetic.quick(tape, digits + GUARD_DIGITS).at(BigDecimal.ZERO);
    if (value == null) {
      throw new InvalidInputException("it has no real value");
    }
    return value;
  }

  public double value() {
    return place.x();
  }

  public boolean isFinite() {
    return Double.isFinite(place.x());
  }
}
