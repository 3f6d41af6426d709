package dev.descm.core.internal.transfer;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.State;
import dev.descm.core.internal.problem.domain.Place;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A wavefunction of the second method. Its cost does not grow with its number of nodes. Immutable.
 */
public final class ShotState implements State {
  /** A stretch with less than this share of the norm is too faint to fix the sign. */
  private static final double VISIBLE = 1e-12;

  /** With more than this, it is ten digits clear of a wall. */
  private static final double UNDISTURBED = 1e-19;

  /** With less than this, it is negligible. */
  private static final double NEGLIGIBLE = 1e-28;

  /** The phase of a state over a panel, or its decay, up to which 32 nodes resolve a product. */
  private static final double PANEL_PHASE = 12;

  /** That is a level of about ten million, and minutes of work. */
  private static final int MOST_PANELS = 3_000_000;

  /** Panels shrink by this factor towards a finite end, down to that share of the first. */
  private static final double GRADING = 8;

  private static final double NARROWEST = 1e-36;
  private static final int FEWEST_DOUBLES = 1024;

  /** A power of the distance that is smaller is the rounding of 0. */
  private static final double LEAST_POWER = 1e-9;

  private final double energy;
  private final Stretch[] stretches;
  private final double[] shares;
  private final Optional<Site> leftEnd;
  private final Optional<Site> rightEnd;

  /** The axis of a state that is known on the right of it, and its sign on the left. */
  private final @Nullable Place axis;

  private final int parity;
  private final double knownFrom;
  private final double knownTo;
  private final AtomicReferenceArray<DoubleBinaryOperator> functions;

  ShotState(Route route, Stretch[] spliced, double energy, @Nullable Place axis, int parity) {
    this.energy = energy;
    this.axis = axis;
    this.parity = parity;
    this.leftEnd = route.end(-1);
    this.rightEnd = route.end(1);
    double[] logs =
        Arrays.stream(spliced).mapToDouble(stretch -> stretch.logNorm(energy)).toArray();
    double largest = Arrays.stream(logs).max().orElseThrow();
    double total =
        Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum() * (axis == null ? 1 : 2);
    this.shares = Arrays.stream(logs).map(log -> Math.exp(log - largest) / total).toArray();
    Stretch last = spliced[outermost(1, VISIBLE)];
    double sign = signAtRightEnd(last);
    this.stretches =
        Arrays.stream(spliced)
            .map(stretch -> stretch.times(sign, -(largest + Math.log(total)) / 2))
            .toArray(Stretch[]::new);
    this.functions = new AtomicReferenceArray<>(stretches.length);
    this.knownFrom = knownUpTo(-1);
    this.knownTo = knownUpTo(1);
  }

  private double signAtRightEnd(Stretch stretch) {
    double value =
        stretch.entry() > 0
            ? stretch.value()
            : stretch.times(1, -stretch.logScale()).function(energy).applyAsDouble(1, 0);
    return (value == 0 ? -stretch.slope() : value) < 0 ? -1 : 1;
  }

  private int outermost(int direction, double share) {
    int i = direction < 0 ? 0 : shares.length - 1;
    while (shares[i] < share) {
      i -= direction;
    }
    return i;
  }

  private Profile profile(int stretch) {
    return stretches[stretch].passage().profile();
  }

  private Site siteOf(int stretch, double position) {
    return profile(stretch).centre.plus(position * profile(stretch).halfWidth);
  }

  private double positionIn(int stretch, Site site) {
    Site centre = profile(stretch).centre;
    return (site.offsetFrom(centre.anchor()) - centre.offset()) / profile(stretch).halfWidth;
  }

  private double valueIn(int stretch, double position, double logFactor) {
    DoubleBinaryOperator function = functions.get(stretch);
    if (function == null) {
      function = stretches[stretch].function(energy);
      functions.set(stretch, function);
    }
    return function.applyAsDouble(position, logFactor);
  }

  private double mirrored(double x) {
    Place about = Objects.requireNonNull(axis);
    return about.x() - (about.distanceTo(x) - about.remainder());
  }

  @Override
  public double valueAt(double x) {
    double side = axis != null && axis.distanceTo(x) < 0 ? mirrored(x) : x;
    return side < knownFrom || side > knownTo ? Double.NaN : scaledAt(x, 0);
  }

  /**
   * Where P dies away, psi itself need not be small at the wall that cuts a solution off. It is
   * then not known from where that wall can be felt.
   */
  private double knownUpTo(int direction) {
    int last = outermost(direction, UNDISTURBED);
    boolean isCutOff = (direction < 0 ? leftEnd : rightEnd).isEmpty();
    double fall =
        profile(outermost(direction, VISIBLE)).logRootStiffnessAt(0)
            - profile(last).logRootStiffnessAt(direction);
    return isCutOff && fall > 1
        ? siteOf(last, direction).x()
        : direction * Double.POSITIVE_INFINITY;
  }

  @Override
  public double scaledAt(double x, double logFactor) {
    boolean isMirrored = axis != null && axis.distanceTo(x) < 0;
    Site site = new Site(Site.ORIGIN, isMirrored ? mirrored(x) : x);
    int low = 0;
    for (int high = stretches.length - 1; low < high; ) {
      int middle = (low + high) / 2;
      low = positionIn(middle, site) > 1 ? middle + 1 : low;
      high = low > middle ? high : middle;
    }
    double position = positionIn(low, site);
    int beyond = low == 0 && position < -1 ? -1 : position > 1 ? 1 : 0;
    double value = valueIn(low, Math.max(-1, Math.min(1, position)), logFactor);
    return (isMirrored ? parity : 1) * (beyond == 0 ? value : value * pastRoute(low, beyond, site));
  }

  /** Between the route and a singular point, psi goes as a power of the distance. */
  private double pastRoute(int stretch, int direction, Site site) {
    Site end = (direction < 0 ? leftEnd : rightEnd).orElse(null);
    if (end == null || direction * (site.x() - end.x()) > 0 || site.isInfinite()) {
      return 0;
    }
    double start = siteOf(stretch, direction).offsetFrom(end.anchor());
    double power = start * stretches[stretch].logSlope();
    boolean isRegular =
        Math.abs(start) < NEGLIGIBLE * profile(stretch).halfWidth || !Double.isFinite(power);
    return isRegular || Math.abs(power) < LEAST_POWER || stretches[stretch].entry() != direction
        ? 1
        : Math.pow(Math.max(0, site.offsetFrom(end.anchor()) / start), power);
  }

  @Override
  public double edge(int direction) {
    if (axis != null && direction < 0) {
      return mirrored(edge(1));
    }
    return siteOf(outermost(direction, NEGLIGIBLE), direction).x();
  }

  @Override
  public double heaviestPoint() {
    int heaviest =
        IntStream.range(0, shares.length)
            .reduce((a, b) -> shares[b] > shares[a] ? b : a)
            .orElseThrow();
    double logAtHeaviest = profile(heaviest).logRootStiffnessAt(0);
    double position =
        IntStream.range(0, Fit.NODES)
            .mapToDouble(Fit::node)
            .reduce(
                (a, b) ->
                    Math.abs(valueIn(heaviest, b, logAtHeaviest))
                            > Math.abs(valueIn(heaviest, a, logAtHeaviest))
                        ? b
                        : a)
            .orElseThrow();
    return siteOf(heaviest, position).x();
  }

  /** Where to cut it so that a panel's nodes resolve it, with slight panels at the two ends. */
  public DoubleStream panelEdges() {
    double[] own =
        Stream.of(
                IntStream.range(0, stretches.length)
                    .mapToObj(this::edgesIn)
                    .flatMapToDouble(edges -> edges),
                axis == null ? towards(-1) : DoubleStream.empty(),
                towards(1))
            .flatMapToDouble(edges -> edges)
            .filter(x -> isClearOf(leftEnd, x) && isClearOf(rightEnd, x))
            .toArray();
    DoubleStream ends =
        Stream.of(leftEnd, rightEnd)
            .flatMap(Optional::stream)
            .mapToDouble(Site::x)
            .filter(Double::isFinite);
    double[] all = DoubleStream.concat(Arrays.stream(own), ends).toArray();
    return axis == null
        ? Arrays.stream(all)
        : Arrays.stream(all).flatMap(x -> DoubleStream.of(x, mirrored(x)));
  }

  private static boolean isClearOf(Optional<Site> end, double x) {
    return end.isEmpty() || Math.abs(x - end.get().x()) >= FEWEST_DOUBLES * Math.ulp(x);
  }

  private DoubleStream edgesIn(int stretch) {
    Profile profile = profile(stretch);
    Fit potential =
        stretches[stretch].passage() instanceof ThinStep ? profile.potential : profile.normal;
    double waves =
        2 * profile.halfLength * Math.sqrt(Math.max(0, energy - potential.low())) / PANEL_PHASE;
    double decays =
        2 * profile.halfLength * Math.sqrt(Math.max(0, potential.high() - energy)) / PANEL_PHASE;
    if (waves > MOST_PANELS) {
      throw new InvalidInputException(
          "this level has too many nodes for its integrals to be taken; the limit is about ten million");
    }
    int count = 1 + (int) waves;
    DoubleStream even = IntStream.rangeClosed(0, count).mapToDouble(i -> 2.0 * i / count - 1);
    DoubleStream graded =
        DoubleStream.iterate(2 / decays, depth -> depth < 1, depth -> 2 * depth)
            .flatMap(depth -> DoubleStream.of(depth - 1, 1 - depth));
    return DoubleStream.concat(even, graded)
        .map(
            inTime ->
                siteOf(stretch, Math.abs(inTime) == 1 ? inTime : profile.positionAt(inTime)).x());
  }

  private DoubleStream towards(int direction) {
    Site end = (direction < 0 ? leftEnd : rightEnd).filter(site -> !site.isInfinite()).orElse(null);
    if (end == null) {
      return DoubleStream.empty();
    }
    double width = profile(direction < 0 ? 0 : stretches.length - 1).halfWidth;
    return DoubleStream.iterate(
            width, distance -> distance > NARROWEST * width, distance -> distance / GRADING)
        .map(distance -> end.plus(-direction * distance).x());
  }
}
