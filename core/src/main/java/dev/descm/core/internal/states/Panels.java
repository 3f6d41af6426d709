package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.problem.potential.SampledCurve;
import dev.descm.nativeconfig.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Cuts the range of some wavefunctions into panels on which they and an operator are resolved. */
final class Panels {
  /** The rule's error is below 1e-20 of how far the function strays in a disc round the panel. */
  private static final double MOST_SPREAD = 1e6;

  /** Values below this share of the largest nearby need not be resolved. */
  private static final double NEGLIGIBLE = 1e-20;

  /** So many halvings come within 1e-36 of a singularity at 0. */
  private static final int MOST_HALVINGS = 120;

  /** A narrower panel could not keep its nodes apart. */
  private static final int FEWEST_DOUBLES = 1024;

  /** The most panels that an operator may add. */
  private static final int MOST_ADDED = 20_000;

  private final Curve factor;
  private final List<Panel> panels = new ArrayList<>();
  private final int most;

  private Panels(Curve factor, int most) {
    this.factor = factor;
    this.most = most;
  }

  /** The panels for two sets of states, within both their domains. */
  static List<Panel> of(States left, States right, Curve factor) {
    double from = Math.max(left.extent().left().value(), right.extent().left().value());
    double to = Math.min(left.extent().right().value(), right.extent().right().value());
    double[] edges =
        Stream.of(left, right)
            .flatMapToDouble(States::panelEdges)
            .filter(x -> x >= from && x <= to)
            .sorted()
            .distinct()
            .toArray();
    Panels all = new Panels(factor, edges.length + MOST_ADDED);
    for (int i = 1; i < edges.length; i++) {
      all.add(new Panel(edges[i - 1], edges[i], i == 1 || i == edges.length - 1), 0, 0);
    }
    return all.panels;
  }

  private void add(Panel panel, int halvings, double nearby) {
    Interruption.check();
    if (panels.size() > most) {
      throw new InvalidInputException(
          "the operator varies too quickly near x = "
              + Notation.brief(panel.from())
              + " to be integrated");
    }
    double size =
        Arrays.stream(panel.sample(x -> Math.abs(factor.at(x, 0).value()))).max().orElseThrow();
    boolean isNarrow =
        halvings == MOST_HALVINGS || panel.width() < FEWEST_DOUBLES * Math.ulp(panel.from());
    OptionalDouble cut =
        isNarrow ? OptionalDouble.empty() : cutOf(panel, Math.max(size, NEGLIGIBLE * nearby));
    if (cut.isEmpty()) {
      panels.add(new Panel(panel.from(), panel.to(), panel.isEdge() || (isNarrow && halvings > 0)));
      return;
    }
    // Beside a singularity the largest value says nothing of the rest.
    double scale = halvings == 0 ? size : nearby;
    add(new Panel(panel.from(), cut.getAsDouble(), panel.isEdge()), halvings + 1, scale);
    add(new Panel(cut.getAsDouble(), panel.to(), panel.isEdge()), halvings + 1, scale);
  }

  /** Empty if the function, which has about this size there, is resolved. */
  private OptionalDouble cutOf(Panel panel, double size) {
    double from = panel.from();
    double to = panel.to();
    Optional<Place> broken;
    boolean isSmooth;
    if (factor instanceof ProvenCurve proven) {
      ProvenCurve.BreakSearch search = proven.breakIn(from, to, false, false);
      broken = search.found();
      isSmooth =
          search.isComplete()
              && proven.spread(from, to) <= MOST_SPREAD * (size + DoubleRange.LEAST_LENGTH);
    } else {
      broken = ((SampledCurve) factor).breakIn(from, to, false, false);
      isSmooth = ((SampledCurve) factor).isSmooth(from, to);
    }
    double at = broken.map(Place::x).orElse(Double.NaN);
    return at > from && at < to
        ? OptionalDouble.of(at)
        : isSmooth ? OptionalDouble.empty() : OptionalDouble.of(from + panel.width() / 2);
  }
}
