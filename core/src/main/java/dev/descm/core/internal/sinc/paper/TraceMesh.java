package dev.descm.core.internal.sinc.paper;

import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.uniform.wells.Landscape;
import dev.descm.core.internal.sinc.uniform.wells.Landscape.Minimum;
import dev.descm.core.internal.sinc.uniform.wells.WellSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The step that minimises the trace of K on the paper's grid.
 *
 * <p>A potential with several wells gives the trace several minima, so a local search will not do.
 * Branch and bound discards every range of steps that provably cannot beat the best trace seen, and
 * a golden-section search polishes each range that survives. One trace costs O(N).
 */
public final class TraceMesh {
  /** A range is split until its bound is within this share of the trace above the lowest V. */
  private static final double BOUND_GAP = 3e-3;

  /** A minimum is flat, so doubles cannot place it much better than {@code sqrt(eps)}. */
  private static final double STEP_TOLERANCE = 1e-7;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** V is found to this share of itself, close to the square of the tolerance of the step. */
  private static final double VALUE_TOLERANCE = 1e-13;

  private final PolynomialPotential potential;
  private final List<Minimum> minima;
  private final double lowestRise;
  private final int halfSize;
  private final long firstPoint;
  private double bestStep;
  private double bestTrace = Double.POSITIVE_INFINITY;

  /** The trace at one step, in parts that fall and rise with the step, and V at each point. */
  private record Sample(double step, double falling, double rising, double[] x, double[] v) {}

  private record Range(Sample left, Sample right, double lowerBound) {}

  private TraceMesh(PolynomialPotential potential, int halfSize) {
    this.potential = potential;
    Landscape landscape = WellSearch.of(potential);
    this.minima = landscape.minima();
    this.lowestRise = landscape.floor().subtract(potential.valueAtZero()).hi();
    this.halfSize = halfSize;
    this.firstPoint = potential.isEven() ? 0 : -halfSize;
  }

  public static double step(PolynomialPotential potential, int halfSize) {
    return new TraceMesh(potential, halfSize).minimise();
  }

  /** The trace of K, without the matrix. */
  public static double trace(PolynomialPotential potential, int halfSize, double step) {
    TraceMesh mesh = new TraceMesh(potential, halfSize);
    mesh.sample(step);
    return mesh.bestTrace + (2.0 * halfSize + 1) * potential.coefficient(0);
  }

  private double minimise() {
    Sample start = sample(LambertMesh.step(potential, halfSize));
    bestStep = start.step();
    PriorityQueue<Range> open = new PriorityQueue<>(Comparator.comparingDouble(Range::lowerBound));
    double floor = (2.0 * halfSize + 1) * (lowestRise + SinhMap.QUADRATIC);
    for (Sample right = start; right.falling() + floor < bestTrace; ) {
      Sample left = sample(right.step() / 2);
      open.add(range(left, right));
      right = left;
    }
    for (Sample left = start; lowerBound(left, null) < bestTrace; ) {
      Sample right = sample(left.step() * 2);
      open.add(range(left, right));
      left = right;
    }
    List<Range> survivors = new ArrayList<>();
    while (!open.isEmpty() && open.peek().lowerBound() < bestTrace) {
      Range range = open.remove();
      double width = range.right().step() / range.left().step() - 1;
      if (bestTrace - range.lowerBound() < BOUND_GAP * (bestTrace - floor)
          || width < STEP_TOLERANCE) {
        survivors.add(range);
      } else {
        Sample middle = sample(Math.sqrt(range.left().step()) * Math.sqrt(range.right().step()));
        open.add(range(range.left(), middle));
        open.add(range(middle, range.right()));
      }
    }
    polishEachDip(survivors);
    return bestStep;
  }

  /** Searches around every sample that is no higher than its neighbours. */
  private void polishEachDip(List<Range> ranges) {
    ranges.sort(Comparator.comparingDouble(range -> range.left().step()));
    List<Sample> samples = new ArrayList<>();
    for (Range range : ranges) {
      if (samples.isEmpty() || samples.get(samples.size() - 1).step() < range.left().step()) {
        samples.add(range.left());
      }
      samples.add(range.right());
    }
    for (int i = 0; i < samples.size(); i++) {
      Sample before = samples.get(Math.max(0, i - 1));
      Sample after = samples.get(Math.min(samples.size() - 1, i + 1));
      if (trace(samples.get(i)) <= Math.min(trace(before), trace(after))) {
        goldenSection(before.step(), after.step());
      }
    }
  }

  private void goldenSection(double from, double to) {
    Sample near = sample(to - GOLDEN * (to - from));
    Sample far = sample(from + GOLDEN * (to - from));
    while (to - from > STEP_TOLERANCE * to) {
      if (trace(near) < trace(far)) {
        to = far.step();
        far = near;
        near = sample(to - GOLDEN * (to - from));
      } else {
        from = near.step();
        near = far;
        far = sample(from + GOLDEN * (to - from));
      }
    }
  }

  private Sample sample(double step) {
    int points = (int) (halfSize - firstPoint + 1);
    double[] x = new double[points];
    double[] v = new double[points];
    double falling = 0;
    double rising = 0;
    for (int i = 0; i < points; i++) {
      x[i] = SinhMap.INSTANCE.position((firstPoint + i) * step);
      v[i] =
          Double.isFinite(x[i])
              ? potential.riseAt(x[i], 0, 0, VALUE_TOLERANCE)
              : Double.POSITIVE_INFINITY;
      double sechSquared = SinhMap.sechSquared(x[i]);
      falling +=
          multiplicity(i) * (Math.PI * Math.PI / (3 * step * step) + SinhMap.LINEAR) * sechSquared;
      rising += multiplicity(i) * SinhMap.QUADRATIC * sechSquared * sechSquared;
    }
    Sample sample = new Sample(step, falling, rising, x, v);
    if (trace(sample) < bestTrace) {
      bestTrace = trace(sample);
      bestStep = step;
    }
    return sample;
  }

  private double trace(Sample sample) {
    double trace = sample.falling() + sample.rising();
    for (int i = 0; i < sample.v().length; i++) {
      trace += multiplicity(i) * sample.v()[i];
    }
    return trace;
  }

  private Range range(Sample left, Sample right) {
    return new Range(left, right, lowerBound(left, right));
  }

  /** No step from {@code left} to {@code right}, or to infinity, has a smaller trace than this. */
  private double lowerBound(Sample left, @Nullable Sample right) {
    double bound = left.rising() + (right == null ? 0 : right.falling());
    for (int i = 0; i < left.x().length; i++) {
      double from = left.x()[i];
      double to = right != null ? right.x()[i] : from == 0 ? 0 : from * Double.POSITIVE_INFINITY;
      double atEnds = right != null ? Math.min(left.v()[i], right.v()[i]) : left.v()[i];
      double inside = lowestMinimumBetween(Math.min(from, to), Math.max(from, to));
      bound += multiplicity(i) * Math.min(atEnds, inside);
    }
    return bound;
  }

  private double lowestMinimumBetween(double from, double to) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Minimum minimum : minima) {
      if (from <= minimum.x() && minimum.x() <= to) {
        lowest = Math.min(lowest, lowestRise + minimum.height());
      }
    }
    return lowest;
  }

  private int multiplicity(int index) {
    return firstPoint == 0 && index > 0 ? 2 : 1;
  }
}
