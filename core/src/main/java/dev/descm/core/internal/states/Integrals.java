package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.nativeconfig.Interruption;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matrix elements of one operator, by Gauss's rule on panels that both sets of states share. So the
 * states may come from different grids. An element's error is the sum of how it moves with each
 * version of its states, and of bounds on what those versions have in common.
 */
public final class Integrals {
  /** An integral is refused if the edge panels carry more than this share of it. */
  private static final double MOST_EDGE_SHARE = 1e-7;

  /**
   * Even for a state that is all in doubt, this is far below what a divergent integral has there.
   */
  private static final double EDGE_PER_MIXING = 1e-3;

  /** An operator may be so many times its mean where the weight has a pole. */
  private static final double EDGE_PER_NORM = 100;

  /** Beside a weak singularity, what lies past the last panel is many times what lies in it. */
  private static final double PAST_EDGES = 100;

  /** The rounding of a state's values and of the sums, against the integrand's size. */
  private static final double ROUNDING = 100 * DoubleRange.EPSILON;

  /** A state that varies by less than this share across a panel has only rounding for a slope. */
  private static final double LEAST_VARIATION = 1e-10;

  /** An integral, with an estimate of its absolute error. */
  public record Estimate(double value, double error) {}

  private final Observable operator;
  private final States left;
  private final States right;
  private final int[] rowPositions;
  private final int[] columnPositions;
  private final boolean isDiagonal;
  private final Moments[] ofLeft;
  private final Moments[] ofRight;

  /** By row and column; a diagonal has one column. */
  private final double[][] values;

  /**
   * The same for each version of the left states, and then of the right ones if they are others.
   */
  private final List<double[][]> versions = new ArrayList<>();

  /** It takes the states at these positions. */
  private Integrals(
      Observable operator,
      States left,
      int[] rows,
      States right,
      int[] columns,
      boolean isDiagonal) {
    if (!String.valueOf(left.weight()).equals(String.valueOf(right.weight()))) {
      throw new InvalidInputException("a matrix element needs two spectra with the same weight");
    }
    this.rowPositions = rows;
    this.columnPositions = columns;
    this.operator = operator;
    this.left = left;
    this.right = right;
    this.isDiagonal = isDiagonal;
    this.ofLeft = Stream.generate(Moments::new).limit(rows.length).toArray(Moments[]::new);
    this.ofRight = Stream.generate(Moments::new).limit(columns.length).toArray(Moments[]::new);
    this.values = newMatrix();
    int count = left.versions().size() + (isOneSpectrum() ? 0 : right.versions().size());
    Stream.generate(this::newMatrix).limit(count).forEach(versions::add);
    Curve factor = operator.curve(left.extent());
    List<DoubleBinaryOperator> rowStates = select(rows, position -> left.of(position)::scaledAt);
    List<DoubleBinaryOperator> columnStates =
        select(columns, position -> right.of(position)::scaledAt);
    DoubleUnaryOperator logWeight = left.logWeight();
    for (Panel panel : Panels.of(left, right, factor)) {
      Interruption.check();
      add(
          left.weight() == null ? panel : panel.weightedBy(logWeight),
          factor,
          rowStates,
          columnStates);
    }
  }

  /** {@code <row| F |column>} for every pair. */
  public static Integrals between(States rows, Observable operator, States columns) {
    return new Integrals(operator, rows, all(rows), columns, all(columns), false);
  }

  /** {@code <level| F |level>} alone. */
  public static Integrals diagonal(States states, Observable operator) {
    return new Integrals(operator, states, all(states), states, all(states), true);
  }

  static Estimate one(States states, int row, Observable operator, int column) {
    int[] both = {row, column};
    return new Integrals(operator, states, both, states, both, false).at(0, 1);
  }

  private static int[] all(States states) {
    return IntStream.range(0, states.count()).toArray();
  }

  private static List<DoubleBinaryOperator> select(
      int[] positions, IntFunction<DoubleBinaryOperator> states) {
    return Arrays.stream(positions).mapToObj(states).toList();
  }

  private boolean isOneSpectrum() {
    return left.equals(right);
  }

  private double[][] newMatrix() {
    return new double[rowPositions.length][isDiagonal ? 1 : columnPositions.length];
  }

  private void add(
      Panel panel,
      Curve curve,
      List<DoubleBinaryOperator> rowStates,
      List<DoubleBinaryOperator> columnStates) {
    Curve.Value[] factor =
        IntStream.range(0, Panel.NODES)
            .mapToObj(i -> valueOf(curve, panel.node(i)))
            .toArray(Curve.Value[]::new);
    double[][] rows = sample(panel, rowStates);
    double[][] columns = isOneSpectrum() ? rows : sample(panel, columnStates);
    for (int row = 0; row < rows.length; row++) {
      ofLeft[row].add(panel, factor, rows[row]);
    }
    for (int column = 0; column < columns.length; column++) {
      ofRight[column].add(
          panel,
          factor,
          operator.isDerivative() ? visibleSlopes(panel, columns[column]) : columns[column]);
    }
    double[][] applied = apply(panel, factor, columns);
    accumulate(values, rows, applied);
    Iterator<double[][]> sums = versions.iterator();
    for (States.Version version : left.versions()) {
      double[][] other = sample(panel, select(rowPositions, version::of));
      accumulate(sums.next(), other, isOneSpectrum() ? apply(panel, factor, other) : applied);
    }
    for (States.Version version : isOneSpectrum() ? List.<States.Version>of() : right.versions()) {
      accumulate(
          sums.next(),
          rows,
          apply(panel, factor, sample(panel, select(columnPositions, version::of))));
    }
  }

  /** Where a formula's terms cancel, more digits give what doubles cannot. */
  private static Curve.Value valueOf(Curve curve, double x) {
    Curve.Value rounded = curve.at(x, 0);
    boolean suffices =
        !(curve instanceof ProvenCurve)
            || rounded.error() <= ROUNDING * Math.abs(rounded.value()) + DoubleRange.LEAST_LENGTH;
    BigDecimal precise = suffices ? null : curve.precisely(Place.of(0), x);
    return precise == null
        ? rounded
        : new Curve.Value(precise.round(MathContext.DECIMAL128).doubleValue(), 0);
  }

  private static double[][] sample(Panel panel, List<DoubleBinaryOperator> states) {
    return states.stream()
        .map(state -> panel.sample(x -> state.applyAsDouble(x, panel.logFactor())))
        .toArray(double[][]::new);
  }

  private static double[] visibleSlopes(Panel panel, double[] state) {
    DoubleSummaryStatistics seen = Arrays.stream(state).summaryStatistics();
    return seen.getMax() - seen.getMin() > LEAST_VARIATION * Math.abs(state[0])
        ? panel.differentiate(state)
        : new double[Panel.NODES];
  }

  /** The operator applied to each state, times the weights. */
  private double[][] apply(Panel panel, Curve.Value[] factor, double[][] states) {
    double[][] applied = new double[states.length][Panel.NODES];
    for (int state = 0; state < states.length; state++) {
      double[] own = operator.isDerivative() ? panel.differentiate(states[state]) : states[state];
      Arrays.setAll(
          applied[state], i -> own[i] == 0 ? 0 : panel.weight(i) * factor[i].value() * own[i]);
    }
    return applied;
  }

  private void accumulate(double[][] sums, double[][] rows, double[][] applied) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < sums[row].length; column++) {
        sums[row][column] +=
            RowOperations.dot(rows[row], applied[isDiagonal ? row : column], 0, Panel.NODES);
      }
    }
  }

  /**
   * One element.
   *
   * @throws InvalidInputException if its integral diverges, or rests on what no grid reaches
   */
  public Estimate at(int row, int column) {
    int stored = isDiagonal ? 0 : column;
    double value = values[row][stored];
    double[] shifts =
        versions.stream().mapToDouble(version -> version[row][stored] - value).toArray();
    int ofRows = left.versions().size();
    double ofVersions =
        States.errorOf(Arrays.copyOf(shifts, ofRows))
            + (isOneSpectrum()
                ? 0
                : States.errorOf(Arrays.copyOfRange(shifts, ofRows, shifts.length)));
    Moments a = ofLeft[row];
    Moments b = ofRight[column];
    double size = Math.sqrt(a.size * b.size);
    double atEdges = Math.sqrt(a.atEdges * b.atEdges);
    // An admixed state of the same spectrum is orthogonal, so a constant in F does nothing.
    double toNeighbours =
        isOneSpectrum() && !operator.isDerivative()
            ? Math.min(size, Math.max(a.deviation(), b.deviation()))
            : size;
    double mixing =
        left.mixingWithNoise(rowPositions[row]) + right.mixingWithNoise(columnPositions[column]);
    double error =
        ofVersions
            + mixing * toNeighbours
            + Math.sqrt(a.ofError * b.ofError)
            + PAST_EDGES * atEdges
            + (ROUNDING
                    + left.normError(rowPositions[row])
                    + right.normError(columnPositions[column]))
                * size;
    // The grid of a noisy table stops where its states are lost in that noise.
    if (!(atEdges
            <= (MOST_EDGE_SHARE
                    + mixing * EDGE_PER_MIXING
                    + EDGE_PER_NORM * Math.sqrt(a.normAtEdges * b.normAtEdges))
                * size)
        || !Double.isFinite(error)) {
      throw new InvalidInputException(
          "the integral of the operator "
              + (isDiagonal
                  ? "in level "
                  : "between levels " + left.levelAt(rowPositions[row]) + " and ")
              + right.levelAt(columnPositions[column])
              + " does not converge, or too slowly; it is too singular, or grows faster than the states fall off");
    }
    return new Estimate(value, error);
  }
}
