package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rewrites a tape so that nothing {@linkplain Clash clashes} near one point, by taking the leading
 * term out of each sum. Far to the right, {@code sinh(x)/cosh(x)} becomes {@code
 * (1-exp(-2x))/(1+exp(-2x))}, and {@code x^4/(1+x^4)} becomes {@code 1/(x^-4+1)}. The new tape is
 * the same function on that side of 0; the point only decides which terms lead.
 */
final class LeadingTerms {
  /** A sum below this share of its terms has lost its leading term. */
  private static final double CANCELLED = 1e-6;

  private final EvaluatingBuilder builder;
  private final TapeBuilder tape;
  private final double x;
  private final int one;
  private final int size;
  private final int logSize;
  private final Map<Integer, Term> terms = new HashMap<>();
  private double reach = Double.POSITIVE_INFINITY;

  /**
   * The value {@code exp(scale) * rest}.
   *
   * @param rest a node of moderate size
   * @param isBlurred whether the rest is what cancellation left, and so is only known to be small
   */
  private record Term(Exponent scale, int rest, boolean isBlurred) {}

  /**
   * A rewritten tape.
   *
   * @param reach how far from 0 it holds; finite if it has a truncated series, which is good for
   *     doubles only
   */
  record Result(Tape tape, double reach) {}

  private LeadingTerms(double x) {
    this.builder = new EvaluatingBuilder(x);
    this.tape = builder.tape;
    this.x = x;
    this.one = tape.whole(1);
    this.size = x > 0 ? tape.x() : tape.negate(tape.x());
    this.logSize = tape.apply(Op.LOG, size);
    terms.put(tape.x(), new Term(Exponent.of(tape, logSize), tape.whole(x > 0 ? 1 : -1), false));
  }

  /**
   * For a finite x other than 0. The tape stays as it is if a new constant would be beyond doubles.
   */
  static Result near(Tape function, double x) {
    try {
      return new LeadingTerms(x).rewrite(function);
    } catch (InvalidInputException beyondDoubles) {
      return new Result(function, Double.POSITIVE_INFINITY);
    }
  }

  private Result rewrite(Tape function) {
    int[] places = new int[function.nodes.length];
    for (int i = 0; i <= function.result; i++) {
      places[i] = settled(tape.copy(function.nodes[i], places));
    }
    return new Result(tape.buildAlone(places[function.result]), reach);
  }

  /** A node of the same value that has no clash, if one can be found. */
  private int settled(int number) {
    if (!builder.clashes(number)) {
      return number;
    }
    Node node = tape.node(number);
    Term term = termOf(node.op() == Op.LOG ? node.a() : number);
    if (node.op() == Op.LOG) {
      return term.isBlurred ? number : tape.add(sum(term.scale), tape.apply(Op.LOG, term.rest));
    }
    // A large scale would pass off the rounding of a blurred rest as the value.
    if (term.isBlurred && !(builder.value(exp(term.scale)) < Clash.LARGE)) {
      return number;
    }
    int product = tape.multiply(term.rest, exp(term.scale));
    terms.putIfAbsent(product, term);
    return product;
  }

  private int sum(Exponent exponent) {
    int sum = -1;
    for (Map.Entry<Integer, BigFraction> term : exponent.terms().entrySet()) {
      int summand = tape.multiply(tape.rational(term.getValue()), term.getKey());
      sum = sum < 0 ? summand : settled(tape.add(sum, summand));
    }
    return sum < 0 ? tape.whole(0) : sum;
  }

  private int exp(Exponent exponent) {
    BigFraction power = exponent.terms().getOrDefault(logSize, BigFraction.ZERO);
    return exponent.terms().keySet().stream().allMatch(node -> node == logSize)
        ? tape.raise(size, tape.rational(power))
        : tape.apply(Op.EXP, sum(exponent));
  }

  /** Operands come first, from a stack of its own, since a long sum is a deep tree. */
  private Term termOf(int wanted) {
    Deque<Integer> open = new ArrayDeque<>(List.of(wanted));
    while (!open.isEmpty()) {
      int number = open.getFirst();
      OptionalInt missing =
          terms.containsKey(number) || !passesScaleOn(number)
              ? OptionalInt.empty()
              : Arrays.stream(tape.node(number).operands())
                  .filter(operand -> !terms.containsKey(operand))
                  .findFirst();
      if (missing.isPresent()) {
        open.push(missing.getAsInt());
      } else if (!terms.containsKey(open.pop())) {
        terms.put(number, factorise(number));
      }
    }
    return Objects.requireNonNull(terms.get(wanted));
  }

  private boolean passesScaleOn(int number) {
    return switch (tape.node(number).op()) {
      case ADD, MULTIPLY, RECIPROCAL, WHOLE_POWER, POWER, ABS, MAX -> tape.varies(number);
      default -> false;
    };
  }

  private Term factorise(int number) {
    Node node = tape.node(number);
    Term whole = new Term(Exponent.ZERO, number, false);
    if (!passesScaleOn(number)) {
      return !tape.varies(number)
          ? whole
          : switch (node.op()) {
            case EXP -> new Term(Exponent.of(tape, node.a()), one, false);
            case SINH, COSH -> Math.abs(builder.value(node.a())) > 1 ? hyperbolic(node) : whole;
            default -> whole;
          };
    }
    Term a = termOf(node.a());
    return switch (node.op()) {
      case ADD, MAX -> combined(number, a, termOf(node.b()));
      case MULTIPLY -> {
        Term b = termOf(node.b());
        yield new Term(
            a.scale.plus(b.scale), tape.multiply(a.rest, b.rest), a.isBlurred || b.isBlurred);
      }
      case WHOLE_POWER ->
          new Term(a.scale.times(node.b()), tape.power(a.rest, node.b()), a.isBlurred);
      case ABS -> new Term(a.scale, tape.apply(Op.ABS, a.rest), a.isBlurred);
      case RECIPROCAL ->
          a.isBlurred ? whole : new Term(a.scale.times(-1), tape.reciprocal(a.rest), false);
      default ->
          a.isBlurred
              ? whole
              : new Term(a.scale.times(tape, node.b()), tape.raise(a.rest, node.b()), false);
    };
  }

  private Term hyperbolic(Node node) {
    int sign = builder.value(node.a()) > 0 ? 1 : -1;
    Exponent growth = Exponent.of(tape, node.a()).times(sign);
    int fall = tape.apply(Op.EXP, tape.multiply(tape.whole(-2 * sign), node.a()));
    int rest = node.op() == Op.COSH ? tape.add(one, fall) : tape.subtract(one, fall);
    return new Term(
        growth,
        tape.multiply(tape.rational(BigFraction.of(node.op() == Op.COSH ? 1 : sign, 2)), rest),
        false);
  }

  /** A sum or a maximum, on the scale of its larger operand. */
  private Term combined(int number, Term a, Term b) {
    double lead = builder.value(sum(a.scale.plus(b.scale.times(-1))));
    boolean firstLeads =
        sizeOf(b) == 0 || (sizeOf(a) > 0 && lead + Math.log(sizeOf(a) / sizeOf(b)) > 0);
    Term larger = firstLeads ? a : b;
    Term smaller = firstLeads ? b : a;
    int scaled = tape.multiply(smaller.rest, exp(smaller.scale.plus(larger.scale.times(-1))));
    if (tape.node(number).op() == Op.MAX) {
      return new Term(larger.scale, tape.max(larger.rest, scaled), larger.isBlurred);
    }
    int rest = tape.add(larger.rest, scaled);
    boolean cancels = Math.abs(builder.value(rest)) < CANCELLED * sizeOf(larger);
    Optional<ZeroAtOrigin> series =
        cancels ? ZeroAtOrigin.of(tape.buildAlone(number), x) : Optional.empty();
    if (series.isEmpty()) {
      return new Term(larger.scale, rest, cancels);
    }
    reach = Math.min(reach, series.get().reach());
    return new Term(
        Exponent.of(tape, logSize).times(series.get().order()),
        series.get().quotient(tape, size),
        false);
  }

  private double sizeOf(Term term) {
    return term.isBlurred ? 1 : Math.abs(builder.value(term.rest));
  }
}
