package dev.descm.core.internal.potential;

import dev.descm.core.error.InvalidInputException;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A parsed part of a formula, which becomes a polynomial once the parameters have values. */
sealed interface Term {
  Polynomial expand(List<Polynomial> parameters);

  /** A part with no parameters, expanded once. */
  record Known(Polynomial value) implements Term {
    @Override
    public Polynomial expand(List<Polynomial> parameters) {
      return value;
    }
  }

  record Parameter(int index) implements Term {
    @Override
    public Polynomial expand(List<Polynomial> parameters) {
      return parameters.get(index);
    }
  }

  /** Operations applied from left to right. A list, so that a long sum needs no deep stack. */
  record Chain(Term first, List<Step> steps) implements Term {
    @Override
    public Polynomial expand(List<Polynomial> parameters) {
      Polynomial value = first.expand(parameters);
      for (Step step : steps) {
        value = step.apply(value, parameters);
      }
      return value;
    }
  }

  /** One operation of a chain, with the place to blame if it fails. */
  record Step(BinaryOperator<Polynomial> operation, Term operand, FormulaText formula, int offset) {
    static Step unary(UnaryOperator<Polynomial> operation, FormulaText formula, int offset) {
      return new Step(
          (value, unused) -> operation.apply(value), new Known(Polynomial.X), formula, offset);
    }

    Polynomial apply(Polynomial left, List<Polynomial> parameters) {
      Polynomial right = operand.expand(parameters);
      try {
        return operation.apply(left, right);
      } catch (InvalidInputException e) {
        throw formula.errorAt(offset, String.valueOf(e.getMessage()));
      }
    }
  }

  /** The chain of these steps, worked out now if it has no parameters. */
  static Term chain(Term first, List<Step> steps) {
    if (steps.isEmpty()) {
      return first;
    }
    Chain chain = new Chain(first, List.copyOf(steps));
    boolean known = first instanceof Known;
    for (Step step : steps) {
      known &= step.operand() instanceof Known;
    }
    return known ? new Known(chain.expand(List.of())) : chain;
  }
}
