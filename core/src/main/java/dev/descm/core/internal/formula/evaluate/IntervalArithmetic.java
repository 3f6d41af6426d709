package dev.descm.core.internal.formula.evaluate;

/**
 * Encloses a tape's values over an interval of x, up to rounding. An enclosure is NaN where the
 * function may be undefined or have a pole. It serves one thread at a time.
 *
 * <p>An end that underflows keeps its sign, and then says only on which side of 0 the values lie.
 * An end that overflows is infinite if it is the outer one.
 */
public final class IntervalArithmetic {
  /**
   * Beyond this, doubles are a sixty-fourth of a radian apart or more, too far to place a crest.
   */
  private static final double LARGEST_ANGLE = 1e14;

  private final Tape tape;
  private final double[] low;
  private final double[] high;

  public IntervalArithmetic(Tape tape) {
    this.tape = tape;
    this.low = tape.constants.clone();
    this.high = tape.constants.clone();
  }

  public void enclose(double from, double to) {
    enclose(from, to, tape.nodes.length - 1);
  }

  void enclose(double from, double to, int lastNode) {
    for (int i : tape.varying) {
      if (i > lastNode) {
        return;
      }
      Node node = tape.nodes[i];
      if (node.op() == Op.X) {
        set(i, from, to);
      } else {
        enclose(node, i, low[node.a()], high[node.a()]);
      }
    }
  }

  public double low() {
    return low[tape.result];
  }

  public double high() {
    return high[tape.result];
  }

  double low(int node) {
    return low[node];
  }

  double high(int node) {
    return high[node];
  }

  /** False if no node can have had a {@link Clash} in the last interval. */
  public boolean mayClash() {
    for (int i : tape.mayClash) {
      if (isLarge(i)
          || (low[tape.nodes[i].a()] > 0 && low[tape.nodes[i].a()] < Double.MIN_NORMAL)
          || isLarge(tape.nodes[i].a())
          || isLarge(tape.nodes[i].b())) {
        return true;
      }
    }
    return false;
  }

  private boolean isLarge(int node) {
    return !(Math.max(-low[node], high[node]) < Clash.LARGE);
  }

  boolean mayVanish(int node) {
    return !(low[node] > 0 || high[node] < 0);
  }

  private void enclose(Node node, int i, double from, double to) {
    Op op = node.op();
    double nearest = from <= 0 && to >= 0 ? 0 : Math.min(Math.abs(from), Math.abs(to));
    double farthest = Math.max(Math.abs(from), Math.abs(to));
    double sureFrom = from > 0 && from < Double.MIN_NORMAL ? 0 : from;
    switch (op) {
      case ADD -> set(i, from + low[node.b()], to + high[node.b()]);
      case MAX -> set(i, Math.max(from, low[node.b()]), Math.max(to, high[node.b()]));
      case MULTIPLY -> multiply(i, from, to, low[node.b()], high[node.b()]);
      case STEP -> set(i, Double.isNaN(from) ? from : from > 0 ? 1 : 0, to > 0 ? 1 : 0);
      case RECIPROCAL -> set(i, nearest > 0 ? 1 / to : Double.NaN, 1 / from);
      case EXP ->
          set(
              i,
              Math.max(Double.MIN_VALUE, Math.exp(from)),
              Math.max(Double.MIN_VALUE, Math.exp(to)));
      case FRACTIONAL_PART -> {
        if (Double.isNaN(from) || (Math.floor(from) == Math.floor(to) && Math.ulp(to) < 1)) {
          monotone(i, op, from, to, 0);
        } else {
          set(i, 0, 1);
        }
      }
      case SIN, COS -> wave(i, op, from, to);
      case ABS, COSH -> monotone(i, op, nearest, farthest, 0);
      case WHOLE_POWER -> {
        boolean even = node.b() % 2 == 0;
        monotone(i, op, even ? nearest : from, even ? farthest : to, node.b());
      }
      case POWER ->
          monotone(
              i, op, from == 0 && low[node.b()] < 0 ? Double.NaN : sureFrom, to, low[node.b()]);
      case LOG -> monotone(i, op, sureFrom, to, 0);
      default -> monotone(i, op, from, to, 0);
    }
    if (op == Op.WHOLE_POWER || op == Op.POWER || op == Op.RECIPROCAL) {
      boolean isEven = op == Op.WHOLE_POWER && node.b() % 2 == 0;
      keepSigns(
          i,
          isEven ? Math.signum(nearest) : Math.signum(from),
          isEven ? Math.signum(farthest) : Math.signum(to));
    }
  }

  /** Gives each end that has underflowed to 0 its sign, lest it pass for an exact zero. */
  private void keepSigns(int i, double ofLow, double ofHigh) {
    low[i] = low[i] == 0 ? ofLow * Double.MIN_VALUE : low[i];
    high[i] = high[i] == 0 ? ofHigh * Double.MIN_VALUE : high[i];
  }

  private void monotone(int i, Op op, double from, double to, double exponent) {
    double first = RoundedArithmetic.function(op, from, exponent);
    double last = RoundedArithmetic.function(op, to, exponent);
    set(i, Math.min(first, last), Math.max(first, last));
  }

  private void multiply(int i, double a, double b, double c, double d) {
    if ((a == 0 && b == 0) || (c == 0 && d == 0)) {
      set(i, 0, 0);
      return;
    }
    double ac = product(a, c);
    double ad = product(a, d);
    double bc = product(b, c);
    double bd = product(b, d);
    set(
        i,
        Math.min(Math.min(ac, ad), Math.min(bc, bd)),
        Math.max(Math.max(ac, ad), Math.max(bc, bd)));
    if (Math.min(Math.min(Math.abs(a), Math.abs(b)), Math.min(Math.abs(c), Math.abs(d)))
        < Double.MIN_NORMAL) {
      low[i] = Math.min(low[i], Double.MIN_VALUE);
      high[i] = Math.max(high[i], -Double.MIN_VALUE);
    }
  }

  /** An infinite end is only approached. */
  private static double product(double a, double b) {
    if (a == 0 || b == 0) {
      return Double.isNaN(a + b) ? Double.NaN : 0;
    }
    return a * b == 0 ? Math.copySign(Double.MIN_VALUE, a * b) : a * b;
  }

  private void wave(int i, Op op, double from, double to) {
    if (to - from >= 2 * Math.PI || Math.max(-from, to) > LARGEST_ANGLE) {
      set(i, -1, 1);
      return;
    }
    monotone(i, op, from, to, 0);
    // Crests lie at even multiples of pi from the first, and troughs at odd ones.
    double first = op == Op.SIN ? 0.5 : 0;
    for (double k = Math.ceil(from / Math.PI - first); k <= to / Math.PI - first; k++) {
      if (k % 2 == 0) {
        high[i] = 1;
      } else {
        low[i] = -1;
      }
    }
  }

  private void set(int i, double from, double to) {
    boolean unknown = Double.isNaN(from) || Double.isNaN(to);
    low[i] = unknown ? Double.NaN : Math.min(from, Double.MAX_VALUE);
    high[i] = unknown ? Double.NaN : Math.max(to, -Double.MAX_VALUE);
  }
}
