package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A random sum of smooth, kinked and square wells and barriers, of very different widths and
 * places, with a count of its levels by Sturm's theorem that shares nothing with the solver.
 */
record WellSum(List<Bump> bumps) {
  /** The count's own resolution, relative to the deepest well. */
  private static final double RESOLUTION = 4e-14;

  private enum Kind {
    GAUSSIAN("exp(-y^2)", 6.5),
    SECH("sech(y)^2", 20),
    CUSP("exp(-abs(y))", 40),
    SQUARE("(abs(y)<1)", 1),
    TENT("max(0,1-abs(y))", 1);

    final String formula;

    /** It is zero, to rounding, beyond this many widths. */
    final double reach;

    Kind(String formula, double reach) {
      this.formula = formula;
      this.reach = reach;
    }

    double at(double y) {
      return switch (this) {
        case GAUSSIAN -> Math.exp(-y * y);
        case SECH -> 4 / Math.pow(Math.exp(y) + Math.exp(-y), 2);
        case CUSP -> Math.exp(-Math.abs(y));
        case SQUARE -> 1;
        case TENT -> 1 - Math.abs(y);
      };
    }
  }

  /**
   * Its place and width are short binary fractions, so that the count's steps end on them exactly.
   */
  private record Bump(Kind kind, double height, double place, double width) {
    boolean covers(double x) {
      return Math.abs(x - place) < kind.reach * width;
    }
  }

  static WellSum of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Bump> bumps = new ArrayList<>();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      double width = Math.scalb(4.0 + random.nextInt(4), -random.nextInt(11) - 1);
      double strength = ClosedForm.logUniform(random, 0.05, 60).doubleValue();
      double height =
          new BigDecimal(strength / width / Math.max(width, 0.1), new MathContext(3)).doubleValue();
      double place = (random.nextInt(257) - 128) * Math.scalb(1.0, random.nextInt(10) - 7);
      Kind kind = Kind.values()[random.nextInt(7) % 5];
      bumps.add(new Bump(kind, i > 2 && random.nextInt(3) == 0 ? height : -height, place, width));
    }
    return new WellSum(bumps);
  }

  @Override
  public String toString() {
    return bumps.stream()
        .map(
            bump ->
                "("
                    + new BigDecimal(bump.height)
                    + ")*"
                    + bump.kind.formula.replace(
                        "y", "((x-(" + bump.place + "))/" + new BigDecimal(bump.width) + ")"))
        .collect(Collectors.joining("+"));
  }

  /** Solves it, and returns whether the tolerance was reached. */
  boolean check(Solver solver, int wanted, CheckTally tally) {
    double depth = bumps.stream().mapToDouble(bump -> -bump.height).max().orElseThrow();
    Spectrum spectrum;
    boolean reached = true;
    try {
      spectrum = tally.solve(solver, Potential.parse(toString()), wanted, this);
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("no bound state");
      assertThat(levelsBelow(-1e-11 * depth)).as("levels of %s", this).isZero();
      return true;
    } catch (AccuracyNotReachedException e) {
      if (e.reached().isEmpty()) {
        return false;
      }
      spectrum = e.reached().get();
      reached = false;
    }
    for (Level level : spectrum.levels()) {
      double margin = level.error() + RESOLUTION * depth;
      assertThat(levelsBelow(level.energy() - margin))
          .as("below %s of %s", level, this)
          .isLessThanOrEqualTo(level.index());
      assertThat(levelsBelow(Math.min(0, level.energy() + margin)))
          .as("up to %s of %s", level, this)
          .isGreaterThan(level.index());
    }
    if (spectrum.levels().size() < wanted) {
      boolean inDoubt = spectrum.notes().toString().contains("in doubt");
      assertThat(levelsBelow(inDoubt ? -1e-11 * depth : 0))
          .as("levels of %s", this)
          .isLessThanOrEqualTo(spectrum.levels().size());
    }
    return reached;
  }

  /** The nodes of the solution that decays to the left. */
  private int levelsBelow(double energy) {
    double[] cuts =
        bumps.stream()
            .flatMapToDouble(
                bump ->
                    DoubleStream.of(-bump.kind.reach, 0, bump.kind.reach)
                        .map(y -> bump.place + y * bump.width))
            .sorted()
            .distinct()
            .toArray();
    double decay = Math.sqrt(-energy);
    double[] state = {1, decay};
    int nodes = 0;
    for (int i = 0; i + 1 < cuts.length; i++) {
      double from = cuts[i];
      double length = cuts[i + 1] - from;
      List<Bump> near = bumps.stream().filter(bump -> bump.covers(from + length / 2)).toList();
      double rate =
          decay
              + near.stream()
                  .mapToDouble(bump -> Math.sqrt(Math.abs(bump.height)) + 3 / bump.width)
                  .sum();
      int steps = near.isEmpty() ? 1 : Integer.highestOneBit((int) (4 * rate * length) + 2);
      for (int step = 0; step < steps; step++) {
        double[] next =
            near.isEmpty()
                ? acrossFlat(state, decay, length)
                : extrapolated(state, near, energy, from, step * (length / steps), length / steps);
        nodes += next[0] * state[0] < 0 ? 1 : 0;
        double size = Math.scalb(1.0, -Math.getExponent(Math.abs(next[0]) + Math.abs(next[1])));
        state = new double[] {next[0] * size, next[1] * size};
      }
    }
    return nodes + ((state[1] + decay * state[0]) * state[0] < 0 ? 1 : 0);
  }

  private static double[] acrossFlat(double[] state, double decay, double length) {
    double ratio = Math.tanh(decay * length);
    return new double[] {
      state[0] + state[1] * (decay == 0 ? length : ratio / decay),
      state[1] + state[0] * decay * ratio
    };
  }

  /** Stoermer's rule on the increments, extrapolated to order 12. */
  private static double[] extrapolated(
      double[] state, List<Bump> near, double energy, double origin, double start, double length) {
    int[] counts = {1, 2, 3, 4, 6, 8};
    double[][] table = new double[counts.length][];
    for (int k = 0; k < counts.length; k++) {
      double h = length / counts[k];
      double[] change = new double[2];
      for (int i = 0; i <= counts[k]; i++) {
        double rise = -energy;
        for (Bump bump : near) {
          rise += bump.height * bump.kind.at((origin - bump.place + start + i * h) / bump.width);
        }
        change[1] += (i == 0 || i == counts[k] ? h / 2 : h) * rise * (state[0] + change[0]);
        change[0] += i < counts[k] ? h * (state[1] + change[1]) : 0;
      }
      table[k] = change;
      for (int j = k - 1; j >= 0; j--) {
        double ratio = Math.pow((double) counts[k] / counts[j], 2) - 1;
        for (int part = 0; part < 2; part++) {
          table[j][part] = table[j + 1][part] + (table[j + 1][part] - table[j][part]) / ratio;
        }
      }
    }
    return new double[] {state[0] + table[0][0], state[1] + table[0][1]};
  }
}
