package dev.descm.cli.energies;

import dev.descm.core.Wavefunction;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Wavefunctions at equally spaced x, each times the root of any weight, so that its square is a
 * density.
 */
record StateSamples(double[] x, double[][] states, DoubleUnaryOperator weight) {

  private static final double NORM_SLACK = 0.01;

  /** Where a state is probed between two samples. No wave that they alias has a node there too. */
  private static final double PROBE = 0.382;

  /** A line misses a wave by this share of its height if it has four samples to a period. */
  private static final double MOST_MISS = 0.25;

  static StateSamples of(
      List<Wavefunction> all, DoubleUnaryOperator weight, double from, double to, int points) {
    int last = points - 1;
    double[] x =
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> Math.max(from, Math.min(to, (from * (last - i) + to * i) / last)))
            .toArray();
    return new StateSamples(
        x,
        all.parallelStream()
            .map(state -> Arrays.stream(x).map(at -> weighted(state, weight, at)).toArray())
            .toArray(double[][]::new),
        weight);
  }

  /** A pole of the weight is left out. */
  private static double weighted(Wavefunction state, DoubleUnaryOperator weight, double x) {
    double value = state.valueAt(x) * Math.sqrt(weight.applyAsDouble(x));
    return Double.isFinite(value) ? value : 0;
  }

  boolean isWeighted() {
    return Arrays.stream(x).anyMatch(at -> weight.applyAsDouble(at) != 1);
  }

  double from() {
    return x[0];
  }

  double to() {
    return x[x.length - 1];
  }

  double peak(int level) {
    return Arrays.stream(states[level]).map(Math::abs).max().orElseThrow();
  }

  /** The integral of a state's square, by the trapezoidal rule. */
  double norm(int level) {
    double[] state = states[level];
    double ends = state[0] * state[0] + state[x.length - 1] * state[x.length - 1];
    return (Arrays.stream(state).map(value -> value * value).sum() - ends / 2)
        * (to() - from())
        / (x.length - 1);
  }

  /**
   * The first level that a line through its samples misses, or whose samples do not add up to a
   * whole state although they should.
   */
  OptionalInt firstUnresolved(List<Wavefunction> all, boolean mayBeCutOff) {
    // The trapezoidal rule fails where a weight has a pole.
    boolean hasPole = !Double.isFinite(weight.applyAsDouble(from()) + weight.applyAsDouble(to()));
    return IntStream.range(0, states.length)
        .filter(
            level -> {
              Wavefunction state = all.get(level);
              boolean isWhole =
                  !mayBeCutOff || (from() <= state.leftEdge() && to() >= state.rightEdge());
              return (isWhole && !hasPole && Math.abs(norm(level) - 1) > NORM_SLACK)
                  || isMissedBetween(level, state, hasPole ? 2 : 0);
            })
        .findFirst();
  }

  private boolean isMissedBetween(int level, Wavefunction state, int skipped) {
    double[] values = states[level];
    // In a tail, a state need not be followed.
    double allowed =
        MOST_MISS * Math.max(peak(level), 1 / Math.sqrt(state.rightEdge() - state.leftEdge()));
    return IntStream.range(1 + skipped, x.length - skipped)
        .anyMatch(
            i ->
                Math.abs(
                        weighted(state, weight, x[i] - PROBE * (x[i] - x[i - 1]))
                            - values[i]
                            + PROBE * (values[i] - values[i - 1]))
                    > allowed);
  }
}
