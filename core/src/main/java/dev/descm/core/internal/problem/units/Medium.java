package dev.descm.core.internal.problem.units;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients that vary in {@code -(P psi')' + V psi = E W psi}, each null if it does not. P
 * is {@code hbar^2 / 2m} times the stiffness, or over the mass. Immutable.
 */
public record Medium(
    @Nullable FormulaShape stiffness, @Nullable FormulaShape mass, @Nullable FormulaShape weight) {
  public static final Medium UNIFORM = new Medium(null, null, null);

  /** Any other name would more likely be a parameter without a value. */
  private static final Pattern USUAL_VARIABLE =
      Pattern.compile("[xyzrqst]|rho|xi|phi|theta|[ρξφϕθ]");

  /** A superlattice of a few hundred layers stays within this. */
  private static final int MOST_BREAKS = 2000;

  /** Each break takes a search or two, and ruling out a range up to a few more. */
  private static final int MOST_SEARCHES = 10 * MOST_BREAKS;

  private static final double SHELL = 1e12;

  /** Reads a coefficient, which may be a constant. */
  static FormulaShape parse(String text, String meaning) {
    try {
      Formula formula = Formula.parse(text, List.of());
      if (!USUAL_VARIABLE.matcher(formula.variable()).matches()) {
        throw new InvalidInputException(
            Reason.UNREADABLE_FORMULA,
            "it has the name "
                + formula.variable()
                + "; call the variable x, or give that name a value",
            new Suggestion(Suggestion.Kind.PARAMETER, formula.variable()));
      }
      return new FormulaShape(() -> formula, List.of(), formula.doubts());
    } catch (InvalidInputException e) {
      throw e.within("cannot read " + meaning);
    }
  }

  static boolean varies(FormulaShape shape) {
    return new Symbolic(shape.tape()).varies();
  }

  public boolean isUniform() {
    return stiffness == null && mass == null && weight == null;
  }

  public List<FormulaShape> formulas() {
    return Stream.of(stiffness, mass, weight).filter(Objects::nonNull).toList();
  }

  /** P over {@code hbar^2 / 2m}. */
  public Symbolic p() {
    return mass == null ? orOne(stiffness) : Symbolic.ONE.over(orOne(mass));
  }

  public Symbolic w() {
    return orOne(weight);
  }

  private static Symbolic orOne(@Nullable FormulaShape shape) {
    return shape == null ? Symbolic.ONE : new Symbolic(shape.tape());
  }

  public NormalForm normalForm() {
    return new NormalForm(p(), w());
  }

  public boolean isMirroredOn(Extent extent) {
    return formulas().stream().allMatch(shape -> !varies(shape) || extent.mirrors(shape.tape()));
  }

  /**
   * The points within the domain at which a coefficient jumps, bends or vanishes, rising.
   *
   * @throws InvalidInputException if one is not positive between them
   */
  public List<Place> breaksIn(Extent extent) {
    double from = Math.max(extent.left().value(), -DoubleRange.FAR_OUT);
    double to = Math.min(extent.right().value(), DoubleRange.FAR_OUT);
    TreeMap<Double, Place> breaks = new TreeMap<>();
    for (FormulaShape shape : formulas()) {
      List<Place> own = breaksOf(shape, from, to);
      double start = from;
      for (Place place : own) {
        requirePositive(shape, start, place.x());
        start = place.x();
        breaks.put(start, place);
      }
      requirePositive(shape, start, to);
    }
    return List.copyOf(breaks.values());
  }

  private List<Place> breaksOf(FormulaShape shape, double from, double to) {
    FormulaCurve curve = new FormulaCurve(new Symbolic(shape.tape()).withZerosAsBreaks().tape());
    List<Place> breaks = new ArrayList<>();
    Deque<double[]> open = shells(from, to);
    for (int searches = 0; !open.isEmpty(); searches++) {
      if (breaks.size() > MOST_BREAKS || searches > MOST_SEARCHES) {
        throw new InvalidInputException(
            Reason.UNDECIDED,
            nameOf(shape)
                + " must be positive, with at most "
                + MOST_BREAKS
                + " jumps, and that could not be shown; end the domain",
            Extent.OTHER_ENDS);
      }
      double[] range = open.poll();

      ProvenCurve.BreakSearch search = curve.breakIn(range[0], range[1], false, false);
      search.found().ifPresent(breaks::add);
      if (search.found().isPresent() || !search.isComplete()) {
        double cut = search.found().map(Place::x).orElse(within(range[0], range[1]));
        open.add(new double[] {range[0], cut});
        open.add(new double[] {cut, range[1]});
      }
    }
    breaks.sort(Comparator.comparingDouble(Place::x));
    return breaks;
  }

  /** A search resolves only so many decades of its range, so the range is cut by the size of x. */
  private static Deque<double[]> shells(double from, double to) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.iterate(
                        Math.E / DoubleRange.FAR_OUT,
                        size -> size < DoubleRange.FAR_OUT,
                        size -> SHELL * size)
                    .flatMap(size -> DoubleStream.of(-size, size))
                    .filter(x -> x > from && x < to),
                DoubleStream.of(from, to))
            .sorted()
            .toArray();
    return IntStream.range(1, cuts.length)
        .mapToObj(i -> new double[] {cuts[i - 1], cuts[i]})
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** A point of the interval that is neither round nor needlessly far from 0. */
  private static double within(double from, double to) {
    double nearest = Math.max(from, Math.min(to, 0));
    double far = to - nearest > nearest - from ? to : from;
    return nearest
        + Math.copySign(
                Math.min(Math.abs(far - nearest), 3 * (1 + Math.abs(nearest))), far - nearest)
            / Math.E;
  }

  private void requirePositive(FormulaShape shape, double from, double to) {
    double x = within(from, to);
    double value = shape.valueAt(x);
    boolean underflows = value == 0 && new FormulaCurve(shape.tape()).at(x, 0).error() > 0;
    if (!(value > 0) && !underflows) {
      throw new InvalidInputException(
          Double.isNaN(value) ? Reason.UNDEFINED : Reason.INVALID_ARGUMENT,
          nameOf(shape)
              + " must be positive, but "
              + (Double.isNaN(value) ? "has no real value" : "is " + Notation.brief(value))
              + " at x = "
              + Notation.brief(x)
              + "; choose a domain on which it is",
          Extent.OTHER_ENDS);
    }
  }

  public String nameOf(FormulaShape shape) {
    return shape.equals(weight) ? "the weight" : shape.equals(mass) ? "the mass" : "the stiffness";
  }
}
