package dev.descm.core.internal.problem.table;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Notation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses how a table goes on past one of its ends. */
final class Continuations {
  /**
   * A tail that falls as 1/x^2 or more slowly binds without end. This allows for a fitted power.
   */
  static final double LEAST_SHORT_RANGE = 2.2;

  /** A power nearer to 0 than this neither settles nor confines within any grid's reach. */
  private static final double LEAST_POWER = 0.5;

  /**
   * The points of a fit are this share of the way to the well apart, in x or in V. Nearer ones
   * would show only their rounding.
   */
  private static final double ANCHOR_STEP = 0.05;

  /** Three fix a formula. One more judges it, and a second keeps it from passing by chance. */
  private static final int LEAST_ANCHORS = 4;

  private static final int ANCHORS = 5;

  /**
   * An end without a trend is a plateau if it varies by less than this share of the well's depth.
   */
  private static final double FLAT = 0.01;

  /** Two points that agree to this share of the depth show that alone. */
  private static final double ARRIVED = 1e-6;

  /** A plateau may drift on by this many times what it varies over the anchors. */
  private static final double DRIFT = 3;

  /** A fitted limit is trusted if the table has come at least this share of the way to it. */
  private static final double SETTLED_SHARE = 0.4;

  private final Interpolation table;
  private final Points points;
  private final int direction;
  private final int end;
  private final int well;

  /** How far the domain runs on past the table. */
  private final double gap;

  private Continuations(Interpolation table, int direction, double gap) {
    this.gap = gap;
    this.table = table;
    this.points = table.points();
    this.direction = direction;
    this.end = points.last(direction);
    this.well = points.extreme(-1);
  }

  /** {@code gap} is how far the domain runs on past the table. */
  static Continuation past(Interpolation table, int direction, double gap, LongRange known) {
    Continuations choice = new Continuations(table, direction, gap);
    Continuation unaided = choice.unaided();
    // The inner wall of a molecule has no limit.
    return known.equals(LongRange.UNKNOWN) || (direction < 0 && !unaided.settles())
        ? unaided
        : choice.towards(known, unaided);
  }

  private Continuation unaided() {
    int[] anchors = anchors();
    double value = points.values[end];
    double depth = value - points.values[well];
    // A table that has reached its limit may have only two points there.
    boolean hasArrived = Math.abs(points.values[anchors[1]] - value) < ARRIVED * depth;
    double variation =
        Arrays.stream(anchors)
            .limit(hasArrived ? 2 : LEAST_ANCHORS)
            .mapToDouble(point -> Math.abs(points.values[point] - value))
            .max()
            .orElseThrow();
    boolean isFlat = variation < FLAT * depth;
    boolean rises = value > points.values[anchors[1]];
    // A fall is followed to a domain's end that is near, as a Coulomb table's is to 0.
    boolean isNear = gap <= ANCHOR_STEP * points.span();
    int[] inTrend = inTrend(anchors);
    Optional<Continuation.Fitted> fitted =
        inTrend.length < LEAST_ANCHORS ? Optional.empty() : fit(inTrend, LongRange.UNKNOWN);
    // On a flat end, a trend that does not settle is that of the rounding.
    if (fitted.isPresent()
        && (fitted.get().settles() || !isFlat)
        && (rises || isNear || levelsOffAboveWell(fitted.get()))) {
      return fitted.get();
    }
    return isFlat
        ? new Continuation.Plateau(value, DRIFT * variation + table.rounding(end))
        : new Continuation.Wall();
  }

  /** A V that falls below the table's own well holds its levels where the table shows nothing. */
  private boolean levelsOffAboveWell(Continuation.Fitted falling) {
    return falling.settles()
        && falling.best().valueAt(Double.POSITIVE_INFINITY, 0) > points.values[well];
  }

  private Continuation towards(LongRange known, Continuation unaided) {
    int[] anchors = inTrend(anchors());
    double value = points.values[end];
    double rest = known.limit().orElse(value) - value;
    double doubt =
        unaided instanceof Continuation.Plateau plateau ? plateau.doubt() : table.rounding(end);
    if (known.limit().isPresent() && Math.abs(rest) <= doubt + table.rounding(end)) {
      return new Continuation.Plateau(known.limit().getAsDouble(), Math.abs(rest));
    }
    if (known.limit().isEmpty() && unaided instanceof Continuation.Plateau) {
      return unaided;
    }
    String where = " at x = " + Notation.brief(points.x[end]);
    if (anchors.length < LEAST_ANCHORS || rest * (value - points.values[anchors[1]]) < 0) {
      throw new InvalidInputException(
          "the table ends with V = "
              + value
              + where
              + ", and is not heading for "
              + (known.limit().isPresent()
                  ? "the limit "
                      + known.limit().getAsDouble()
                      + "; measure the limit from the same zero as V"
                  : "a limit; leave out the power of its tail"));
    }
    return fit(anchors, known)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the table ends"
                        + where
                        + ", before V has begun to level off with that power; give its limit too, or extend the table"));
  }

  /** The end, and up to four points further in. */
  private int[] anchors() {
    int inner = table.endOfStretch(end, -direction);
    double reach =
        ANCHOR_STEP * (well == end ? points.span() : Math.abs(points.x[end] - points.x[well]));
    double change =
        ANCHOR_STEP * (well == end ? points.range() : points.values[end] - points.values[well]);
    int second = end - direction;
    while (second != inner
        && Math.abs(points.x[second] - points.x[end]) < reach
        && Math.abs(points.values[second] - points.values[end]) < change) {
      second -= direction;
    }
    double further =
        well == end ? reach : ANCHOR_STEP * Math.abs(points.x[second] - points.x[well]);
    double step = Math.min(further, Math.abs(points.x[second] - points.x[end])) * (1 - ANCHOR_STEP);
    return IntStream.concat(
            IntStream.of(end),
            IntStream.iterate(
                second,
                point -> direction * (point - inner) >= 0,
                point -> points.beyond(point, -direction, step)))
        .limit(ANCHORS)
        .toArray();
  }

  /** Those anchors through which V moves one way, and by more than its rounding. */
  private int[] inTrend(int[] anchors) {
    double trend = Math.signum(points.values[end] - points.values[anchors[1]]);
    int count = 1;
    while (count < anchors.length
        && trend * (points.values[anchors[count - 1]] - points.values[anchors[count]])
            > 4 * table.rounding(anchors[count])) {
      count++;
    }
    return Arrays.copyOf(anchors, count);
  }

  private Optional<Continuation.Fitted> fit(int[] chosen, LongRange known) {
    double value = points.values[end];
    boolean rises = value > points.values[chosen[1]];
    double base = points.values[rises ? well : points.extreme(1)];
    boolean fallsToOrigin = !rises && direction < 0 && gap == points.x[end];
    boolean isRadial = direction > 0 && points.end(-1) >= 0;
    double fromOrigin =
        fallsToOrigin
            ? gap
            : isRadial || known.power().isPresent()
                ? direction * points.x[end]
                : Math.abs(points.x[end] - points.x[well]);
    EndFit.Anchors anchors =
        new EndFit.Anchors(
            Arrays.stream(chosen)
                .mapToDouble(point -> direction * (points.x[point] - points.x[end]))
                .toArray(),
            Arrays.stream(chosen).mapToDouble(point -> points.values[point]).toArray(),
            base,
            fromOrigin > 0 ? fromOrigin : points.span(),
            Math.max(table.rounding(end), table.rounding(chosen[1])) + Math.ulp(value));
    List<EndFit.Law> laws =
        known.power().isPresent()
            ? List.of(EndFit.Law.DISPERSION, EndFit.Law.SLOW_DISPERSION)
            : List.of(EndFit.Law.EXPONENTIAL, fallsToOrigin ? EndFit.Law.POLE : EndFit.Law.POWER);
    List<EndFit> fits =
        laws.stream()
            .flatMap(
                law ->
                    Stream.of(true, false)
                        .flatMap(isRoot -> usable(anchors, law, isRoot, known).stream()))
            .sorted(Comparator.comparingDouble(EndFit::misfit))
            .toList();
    if (fits.isEmpty()) {
      return Optional.empty();
    }
    EndFit best = fits.get(0);
    EndFit other = fits.stream().filter(fit -> fit.law() != best.law()).findFirst().orElse(best);
    boolean settles =
        !known.equals(LongRange.UNKNOWN)
            || (!fallsToOrigin
                && Math.abs(value - base)
                    >= SETTLED_SHARE * Math.abs(best.valueAt(Double.POSITIVE_INFINITY, 0) - base));
    return Optional.of(new Continuation.Fitted(best, other, settles));
  }

  /** A power law that is of no use may become so when its origin is moved further off. */
  private static Optional<EndFit> usable(
      EndFit.Anchors anchors, EndFit.Law law, boolean isRoot, LongRange known) {
    return IntStream.of(1, 2, 4)
        .limit(law == EndFit.Law.POWER ? 3 : 1)
        .mapToObj(
            times -> new EndFit(anchors.withLength(times * anchors.length()), law, isRoot, known))
        .filter(
            fit ->
                Double.isFinite(fit.misfit())
                    && Math.abs(fit.power()) >= LEAST_POWER
                    && !fit.collapses())
        .findFirst();
  }
}
