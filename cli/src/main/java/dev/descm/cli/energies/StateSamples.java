package dev.descm.cli.energies;

import dev.descm.core.Wavefunction;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Wavefunctions at equally spaced x. */
record StateSamples(double[] x, double[][] states) {
  static StateSamples of(List<Wavefunction> all, double from, double to, int points) {
    int last = points - 1;
    double[] x =
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> Math.max(from, Math.min(to, (from * (last - i) + to * i) / last)))
            .toArray();
    return new StateSamples(
        x,
        all.parallelStream()
            .map(state -> Arrays.stream(x).map(state::valueAt).toArray())
            .toArray(double[][]::new));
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

  /** The first level whose samples do not add up to a whole state. */
  OptionalInt firstIncomplete() {
    return IntStream.range(0, states.length)
        .filter(level -> Math.abs(norm(level) - 1) > 0.01)
        .findFirst();
  }
}
