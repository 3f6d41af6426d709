package dev.descm.core.internal.formula.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A sum of nodes with rational coefficients, in which like terms cancel exactly. Immutable.
 *
 * @param terms the coefficient of each node, which is never 0
 */
record Exponent(SortedMap<Integer, BigFraction> terms) {
  static final Exponent ZERO = new Exponent(new TreeMap<>());

  /**
   * Sums and products are not taken apart any further, since shared operands could make that
   * endless.
   */
  private static final int MOST_STEPS = 64;

  /** A rational number times nodes. */
  private record Product(BigFraction coefficient, List<Integer> factors) {}

  /**
   * Multiplies out constant factors, so that {@code 2*pi*(x-1)} and {@code x*pi} have a term in
   * common.
   */
  static Exponent of(TapeBuilder tape, int node) {
    SortedMap<Integer, BigFraction> terms = new TreeMap<>();
    Deque<Product> open =
        new ArrayDeque<>(List.of(factorise(tape, BigFraction.ONE, List.of(node))));
    for (int steps = 0; !open.isEmpty(); steps++) {
      Product product = open.pop();
      List<Integer> varying = product.factors().stream().filter(tape::varies).toList();
      if (steps < MOST_STEPS && varying.size() == 1 && tape.node(varying.get(0)).op() == Op.ADD) {
        for (int summand : tape.node(varying.get(0)).operands()) {
          List<Integer> factors = new ArrayList<>(product.factors());
          factors.set(factors.indexOf(varying.get(0)), summand);
          open.push(factorise(tape, product.coefficient(), factors));
        }
      } else {
        add(
            terms,
            product.factors().stream().sorted().reduce(tape.whole(1), tape::multiply),
            product.coefficient());
      }
    }
    return new Exponent(terms);
  }

  private static Product factorise(TapeBuilder tape, BigFraction outer, List<Integer> nodes) {
    BigFraction coefficient = outer;
    List<Integer> factors = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(nodes);
    for (int steps = 0; !open.isEmpty(); steps++) {
      int number = open.pop();
      Node node = tape.node(number);
      if (node.op() == Op.RATIONAL) {
        coefficient = coefficient.multiply(node.rational());
      } else if (node.op() == Op.MULTIPLY && steps < MOST_STEPS) {
        open.addAll(List.of(node.a(), node.b()));
      } else {
        factors.add(number);
      }
    }
    return new Product(coefficient, factors);
  }

  private static void add(Map<Integer, BigFraction> terms, int node, BigFraction coefficient) {
    if (terms.merge(node, coefficient, BigFraction::add).signum() == 0) {
      terms.remove(node);
    }
  }

  Exponent plus(Exponent other) {
    SortedMap<Integer, BigFraction> sum = new TreeMap<>(terms);
    other.terms.forEach((node, coefficient) -> add(sum, node, coefficient));
    return new Exponent(sum);
  }

  Exponent times(int factor) {
    SortedMap<Integer, BigFraction> product = new TreeMap<>();
    terms.forEach((node, coefficient) -> add(product, node, coefficient.multiply(factor)));
    return new Exponent(product);
  }

  /** Times a constant node. */
  Exponent times(TapeBuilder tape, int factor) {
    Exponent product = ZERO;
    for (Map.Entry<Integer, BigFraction> term : terms.entrySet()) {
      product =
          product.plus(
              of(
                  tape,
                  tape.multiply(
                      tape.rational(term.getValue()), tape.multiply(factor, term.getKey()))));
    }
    return product;
  }
}
