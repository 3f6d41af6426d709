package dev.descm.core.internal.formula.evaluate;

import java.util.HashMap;
import java.util.Map;

/** A tape with the arithmetics that run it. It serves one thread at a time. */
public final class Evaluator {
  private final Tape tape;
  private final RoundedArithmetic rounded;
  private final IntervalArithmetic intervals;
  private final DiscArithmetic discs;
  private final Zeros zeros;
  private final Map<Integer, PreciseArithmetic> precise = new HashMap<>();

  public Evaluator(Tape tape) {
    this.tape = tape;
    this.rounded = new RoundedArithmetic(tape);
    this.intervals = new IntervalArithmetic(tape);
    this.discs = new DiscArithmetic(tape);
    this.zeros = new Zeros(tape);
  }

  public Tape tape() {
    return tape;
  }

  public RoundedArithmetic rounded() {
    return rounded;
  }

  public IntervalArithmetic intervals() {
    return intervals;
  }

  public DiscArithmetic discs() {
    return discs;
  }

  public Zeros zeros() {
    return zeros;
  }

  public PreciseArithmetic precise(int digits) {
    return precise.computeIfAbsent(digits, unused -> PreciseArithmetic.quick(tape, digits));
  }

  int clashesAt(double x) {
    if (tape.mayClash.length == 0) {
      return 0;
    }
    rounded.at(x, 0);
    return rounded.clashes();
  }
}
