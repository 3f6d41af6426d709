package dev.descm.core.internal.formula.evaluate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Arithmetic and calculus on whole formulas. Derivatives hold away from jumps and bends. Products
 * are taken apart into their factors, so that {@code x exp(-x)} over {@code exp(-x)} is x, and
 * cannot underflow.
 */
public record Symbolic(Tape tape) {
  public static final Symbolic ONE = constant(BigFraction.ONE);

  public static Symbolic constant(BigFraction constant) {
    TapeBuilder builder = new TapeBuilder();
    return new Symbolic(builder.build(builder.rational(constant)));
  }

  public boolean varies() {
    return tape.varies(tape.result());
  }

  public Symbolic plus(Symbolic other) {
    Work work = new Work();
    return work.finish(work.sum(work.read(this), work.read(other)));
  }

  public Symbolic times(Symbolic other) {
    return timesPower(other, 1);
  }

  public Symbolic over(Symbolic other) {
    return timesPower(other, -1);
  }

  private Symbolic timesPower(Symbolic other, int exponent) {
    Work work = new Work();
    Map<Integer, BigFraction> factors = work.factors(work.read(this));
    work.factors(work.read(other))
        .forEach(
            (factor, power) -> factors.merge(factor, power.multiply(exponent), BigFraction::add));
    return work.finish(work.productOf(factors));
  }

  /** This function of the other. */
  public Symbolic of(Symbolic inner) {
    Work work = new Work();
    return work.finish(work.read(this, work.read(inner)));
  }

  public Symbolic derivative() {
    Work work = new Work();
    return work.finish(work.derivative(work.read(this)));
  }

  /** The logarithm of its size. */
  public Symbolic logarithm() {
    Work work = new Work();
    return work.finish(work.sumOverFactors(work.read(this), work::logarithm));
  }

  /** {@code f'/f}. */
  public Symbolic logDerivative() {
    Work work = new Work();
    return work.finish(work.sumOverFactors(work.read(this), work::logDerivative));
  }

  /** A function that has a break wherever this one has a break or a zero. */
  public Symbolic withZerosAsBreaks() {
    TapeBuilder builder = new TapeBuilder(tape);
    return new Symbolic(builder.buildAlone(builder.apply(Op.ABS, tape.result())));
  }

  /** The same function, which is known to break wherever the other does. */
  public Symbolic withBreaksOf(Symbolic other) {
    Work work = new Work();
    work.read(other);
    return new Symbolic(work.builder.build(work.read(this)));
  }

  /** The nodes of one operation, each by its number. */
  private static final class Work {
    private final TapeBuilder builder = new TapeBuilder();
    private final int zero = builder.whole(0);
    private final int one = builder.whole(1);
    private final List<Integer> derivatives = new ArrayList<>();

    int read(Symbolic function) {
      return read(function, builder.x());
    }

    int read(Symbolic function, int argument) {
      Node[] nodes = function.tape.nodes;
      int[] places = new int[nodes.length];
      Arrays.setAll(places, i -> nodes[i].op() == Op.X ? argument : builder.copy(nodes[i], places));
      return places[function.tape.result];
    }

    Symbolic finish(int result) {
      return new Symbolic(builder.buildAlone(result));
    }

    int sum(int a, int b) {
      return a == zero ? b : b == zero ? a : builder.add(a, b);
    }

    private int product(int a, int b) {
      return a == zero || b == zero ? zero : builder.multiply(a, b);
    }

    /** Each factor that is no product itself, with its power. */
    Map<Integer, BigFraction> factors(int whole) {
      TreeMap<Integer, BigFraction> open = new TreeMap<>(Map.of(whole, BigFraction.ONE));
      Map<Integer, BigFraction> factors = new TreeMap<>();
      while (!open.isEmpty()) {
        Map.Entry<Integer, BigFraction> last = open.pollLastEntry();
        Node node = builder.node(last.getKey());
        BigFraction power = last.getValue();
        // Under a root, two negative factors must stay together, and so must a square and its sign.
        boolean isWhole = power.getDenominator().abs().equals(BigInteger.ONE);
        if (node.op() == Op.MULTIPLY && isWhole) {
          open.merge(node.a(), power, BigFraction::add);
          open.merge(node.b(), power, BigFraction::add);
        } else if (node.op() == Op.RECIPROCAL) {
          open.merge(node.a(), power.negate(), BigFraction::add);
        } else if (node.op() == Op.WHOLE_POWER && isWhole) {
          open.merge(node.a(), power.multiply(node.b()), BigFraction::add);
        } else if (node.op() == Op.POWER && isRootOfOneFactor(node)) {
          open.merge(node.a(), power.multiply(builder.node(node.b()).rational()), BigFraction::add);
        } else {
          factors.put(last.getKey(), power);
        }
      }
      return factors;
    }

    private boolean isRootOfOneFactor(Node power) {
      int base = power.a();
      while (builder.node(base).op() == Op.RECIPROCAL) {
        base = builder.node(base).a();
      }
      return builder.node(power.b()).op() == Op.RATIONAL
          && builder.node(base).op() != Op.WHOLE_POWER;
    }

    int productOf(Map<Integer, BigFraction> factors) {
      int product = one;
      int exponent = zero;
      for (Map.Entry<Integer, BigFraction> factor : factors.entrySet()) {
        Node node = builder.node(factor.getKey());
        int power = builder.rational(factor.getValue());
        if (node.op() == Op.EXP) {
          exponent = sum(exponent, product(power, node.a()));
        } else {
          product = product(product, builder.raise(factor.getKey(), power));
        }
      }
      return exponent == zero ? product : product(product, builder.apply(Op.EXP, exponent));
    }

    /** The sum of a term for each factor, times its power. Signs do not matter to a logarithm. */
    int sumOverFactors(int whole, IntUnaryOperator term) {
      int total = zero;
      for (Map.Entry<Integer, BigFraction> factor : factors(whole).entrySet()) {
        Op op = builder.node(factor.getKey()).op();
        int own =
            op == Op.MULTIPLY || op == Op.WHOLE_POWER
                ? sumOverFactors(factor.getKey(), term)
                : term.applyAsInt(factor.getKey());
        total = sum(total, product(builder.rational(factor.getValue()), own));
      }
      return total;
    }

    int logarithm(int factor) {
      Node node = builder.node(factor);
      return switch (node.op()) {
        case EXP -> node.a();
        case POWER -> product(node.b(), sumOverFactors(node.a(), this::logarithm));
        default -> builder.apply(Op.LOG, builder.apply(Op.ABS, factor));
      };
    }

    int logDerivative(int factor) {
      Node node = builder.node(factor);
      if (!builder.varies(factor)) {
        return zero;
      }
      return switch (node.op()) {
        case EXP -> derivative(node.a());
        case POWER -> product(node.b(), sumOverFactors(node.a(), this::logDerivative));
        case ABS -> sumOverFactors(node.a(), this::logDerivative);
        case COSH -> product(builder.apply(Op.TANH, node.a()), derivative(node.a()));
        default -> product(derivative(factor), builder.reciprocal(factor));
      };
    }

    /** In the order of the nodes, since a long sum would overflow the stack of a recursion. */
    int derivative(int whole) {
      for (int i = derivatives.size(); i <= whole; i++) {
        derivatives.add(builder.varies(i) ? byChainRule(i) : zero);
      }
      return derivatives.get(whole);
    }

    private int byChainRule(int number) {
      Node node = builder.node(number);
      int a = node.a();
      int b = node.b();
      return switch (node.op()) {
        case X -> one;
        case ADD -> sum(derivatives.get(a), derivatives.get(b));
        case MULTIPLY -> sum(product(derivatives.get(a), b), product(a, derivatives.get(b)));
        case MAX -> {
          int isFirst = builder.apply(Op.STEP, builder.subtract(a, b));
          yield sum(
              product(isFirst, derivatives.get(a)),
              product(builder.subtract(one, isFirst), derivatives.get(b)));
        }
        default -> derivatives.get(a) == zero ? zero : product(slope(number), derivatives.get(a));
      };
    }

    /** Of a function of one number, by that number. */
    private int slope(int number) {
      Node node = builder.node(number);
      int a = node.a();
      return switch (node.op()) {
        case RECIPROCAL -> builder.negate(builder.power(number, 2));
        case WHOLE_POWER -> product(builder.whole(node.b()), builder.power(a, node.b() - 1));
        case POWER -> product(node.b(), builder.raise(a, builder.subtract(node.b(), one)));
        case EXP -> number;
        case LOG -> builder.reciprocal(a);
        case SIN -> builder.apply(Op.COS, a);
        case COS -> builder.negate(builder.apply(Op.SIN, a));
        case SINH -> builder.apply(Op.COSH, a);
        case COSH -> builder.apply(Op.SINH, a);
        case TANH -> builder.power(builder.reciprocal(builder.apply(Op.COSH, a)), 2);
        case ATAN -> builder.reciprocal(sum(one, builder.power(a, 2)));
        case ASIN -> overRoot(builder.subtract(one, builder.power(a, 2)));
        case ASINH -> overRoot(sum(one, builder.power(a, 2)));
        case ERF ->
            product(
                product(builder.whole(2), overRoot(builder.pi())),
                builder.apply(Op.EXP, builder.negate(builder.power(a, 2))));
        case ABS -> builder.subtract(product(builder.whole(2), builder.apply(Op.STEP, a)), one);
        case FRACTIONAL_PART -> one;
        default -> zero;
      };
    }

    private int overRoot(int a) {
      return builder.raise(a, builder.rational(BigFraction.of(-1, 2)));
    }
  }
}
