package dev.descm.cli.energies;

import dev.descm.core.Domain;
import dev.descm.core.Spectrum;
import dev.descm.core.Wavefunction;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The textbook picture: each state drawn about a line at its energy. */
public final class StatesChart {
  private static final int MOST_STATES = 60;
  private static final int POINTS = 801;
  private static final int MOST_ZOOMS = 4;

  /** The plot ends where every state is below this share of its peak. */
  private static final double VISIBLE = 2e-3;

  /** Levels closer than this share of the height get one label. */
  private static final double LABEL_HEIGHT = 0.035;

  private final Spectrum spectrum;
  private final Domain domain;
  private final int first;
  private final int levels;
  private final StateSamples samples;
  private final double spacing;
  private final double floor;
  private final double ceiling;

  StatesChart(
      Spectrum spectrum,
      Domain domain,
      List<Wavefunction> all,
      StateSamples taken,
      boolean keepsRange) {
    this.spectrum = spectrum;
    this.domain = domain;
    this.first = spectrum.levels().get(0).index();
    this.levels = Math.min(all.size(), MOST_STATES);
    this.samples = keepsRange ? taken : zoomed(all.subList(0, levels), taken);
    double ground = energy(0);
    double top = energy(levels - 1);
    // A pole would flatten all else.
    double deepest =
        ground - 3 * Math.max(top - ground, Math.abs(spectrum.threshold().orElse(0) - ground) / 3);
    double lowest =
        Arrays.stream(samples.x())
            .map(spectrum::potentialAt)
            .filter(value -> !Double.isNaN(value))
            .min()
            .orElse(ground);
    boolean hasPole =
        !Double.isFinite(spectrum.potentialAt(samples.from()) + spectrum.potentialAt(samples.to()));
    double bottom =
        Math.min(ground, hasPole && lowest < deepest ? ground - (ground - deepest) / 6 : lowest);
    // The levels below a range are left out of the picture, with the depth that they take.
    bottom =
        first == 0
            ? bottom
            : ground - (levels > 1 ? (top - ground) / (levels - 1) : (ground - bottom) / first);
    this.spacing =
        Math.max(top - bottom, Math.max(1e3 * spectrum.levels().get(0).error(), 64 * Math.ulp(top)))
            / levels;
    this.floor = Math.min(bottom - 0.1 * spacing, ground - 0.6 * spacing);
    this.ceiling = top + 1.2 * spacing;
  }

  private double energy(int level) {
    return spectrum.levels().get(level).energy();
  }

  private StateSamples zoomed(List<Wavefunction> shown, StateSamples taken) {
    StateSamples current = taken;
    for (int zoom = 0; zoom < MOST_ZOOMS; zoom++) {
      double[] x = current.x();
      int start = x.length - 1;
      int last = 0;
      for (int level = 0; level < levels; level++) {
        double faint = VISIBLE * current.peak(level);
        for (int i = 0; i < x.length; i++) {
          if (Math.abs(current.states()[level][i]) >= faint) {
            start = Math.min(start, Math.max(0, i - 1));
            last = Math.max(last, Math.min(x.length - 1, i + 1));
          }
        }
      }
      double near = (x[last] - x[start]) / 20;
      current =
          StateSamples.of(
              shown,
              taken.weight(),
              x[start] - domain.left() < near ? domain.left() : x[start],
              domain.right() - x[last] < near ? domain.right() : x[last],
              Math.max(POINTS, Math.min(last - start + 1, 5 * POINTS)));
      if (last - start > x.length / 4) {
        break;
      }
    }
    return current;
  }

  public Chart titled(String title, String xLabel, String energyLabel, List<Point> table) {
    List<Series> series = new ArrayList<>(List.of(potential()));
    double[] x = samples.x();
    boolean covers = false;
    for (int level = 0; level < levels; level++) {
      double energy = energy(level);
      double[] state = samples.states()[level];
      double scale = 0.5 * spacing / Math.max(Double.MIN_NORMAL, samples.peak(level));
      // The lower of a pair is drawn over the other, which shows between its dashes.
      covers = !covers && level + 1 < levels && energy(level + 1) - energy < 0.3 * spacing;
      series.add(
          new Series(
              "E" + (first + level),
              Style.GUIDE,
              List.of(new Point(samples.from(), energy), new Point(samples.to(), energy))));
      series.add(
          new Series(
              "level " + (first + level),
              covers ? Style.DASHED : Style.LINE,
              IntStream.range(0, x.length)
                  .mapToObj(i -> new Point(x[i], energy + scale * state[i]))
                  .toList()));
    }
    List<Point> inView =
        table.stream()
            .filter(
                point ->
                    point.x() >= samples.from()
                        && point.x() <= samples.to()
                        && point.y() <= ceiling)
            .toList();
    if (!inView.isEmpty()) {
      series.add(new Series("table", Style.BACKDROP_MARKS, inView));
    }
    double width = samples.to() - samples.from();
    addLabels(series, samples.to() + 0.012 * width);
    return new Chart(
        "states",
        title + (samples.isWeighted() ? "; V/W and √W ψ are drawn" : ""),
        Axis.linear(xLabel)
            .between(
                samples.from() - 0.02 * width,
                samples.to()
                    + (0.09 + 0.024 * Math.max(0, Integer.toString(first).length() - 2)) * width),
        Axis.linear(energyLabel).between(floor, ceiling),
        series);
  }

  private boolean isCrowded(int lower, int upper) {
    return energy(upper) - energy(lower) < LABEL_HEIGHT * (ceiling - floor);
  }

  private void addLabels(List<Series> series, double x) {
    for (int lowest = 0, last; lowest < levels; lowest = last + 1) {
      last = lowest;
      while (last + 1 < levels && isCrowded(lowest, last + 1)) {
        last++;
      }
      String text =
          (first + lowest)
              + (lowest == last ? "" : (last == lowest + 1 ? ", " : "–") + (first + last));
      series.add(new Series(text, Style.TEXT, List.of(new Point(x, energy(lowest)))));
    }
  }

  /** Far outside the frame V's exact height is of no use, and overflows the drawing. */
  private Series potential() {
    double beyond = 10 * (ceiling - floor);
    List<Point> points = new ArrayList<>();
    for (double x : samples.x()) {
      points.add(
          new Point(
              x, Math.max(floor - beyond, Math.min(ceiling + beyond, spectrum.potentialAt(x)))));
    }
    return new Series("V", Style.BACKDROP, points);
  }
}
