package dev.descm.cli.sweep;

import dev.descm.cli.energies.Wanted;
import dev.descm.cli.sweep.Problems.Posed;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.Level;
import dev.descm.core.Spectrum;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The levels against the first parameter that varies. It solves its own even sample of the
 * problems, so it needs no memory of the sweep and is whole after a resume.
 */
public final class SweepPlot {
  private static final int MOST_PROBLEMS = 500;
  private static final int MOST_LEVELS = 60;

  private record Sample(long index, Posed posed, List<Level> levels) {
    double value(int column) {
      return column < 0
          ? index + 1
          : posed.cells().get(column).value() instanceof Number number
              ? number.doubleValue()
              : Double.NaN;
    }
  }

  private SweepPlot() {}

  public static Chart of(Problems problems, Shard shard, Sweep.Recipe recipe) throws IOException {
    List<Sample> samples = sample(problems, shard, recipe);
    int levels = samples.stream().mapToInt(sample -> sample.levels().size()).max().orElse(0);
    List<Integer> varying =
        problems.parameters().stream()
            .map(problems.columns()::indexOf)
            .filter(
                column ->
                    samples.stream().mapToDouble(sample -> sample.value(column)).distinct().count()
                        > 1)
            .toList();
    int column = varying.isEmpty() ? -1 : varying.get(0);
    String name = column < 0 ? "row" : problems.columns().get(column);
    samples.sort(Comparator.comparingDouble(sample -> sample.value(column)));
    // Lines would join unrelated points unless one parameter alone varies.
    Style style =
        varying.size() != 1 ? Style.MARKS : samples.size() <= 30 ? Style.MARKED_LINE : Style.LINE;
    List<Series> series =
        IntStream.range(0, levels)
            .mapToObj(
                level ->
                    new Series(
                        "level " + (recipe.levels().first() + level),
                        style,
                        samples.stream()
                            .filter(at -> level < at.levels().size())
                            .map(at -> new Point(at.value(column), at.levels().get(level).energy()))
                            .toList()))
            .toList();
    List<Series> all = new ArrayList<>(series);
    // Past eight there is no legend.
    for (int level = 0; level < levels && levels > 8; level += 1 + levels / 25) {
      List<Point> points = series.get(level).points();
      all.add(
          new Series(
              " " + (recipe.levels().first() + level),
              Style.TEXT,
              points.subList(points.size() - 1, points.size())));
    }
    boolean logarithmic =
        problems.ranges().stream()
            .anyMatch(
                range ->
                    range.name().equals(name)
                        && range.logarithmic()
                        && range.values().apply(0).signum() > 0);
    return new Chart(
        "sweep",
        recipe.title().replaceFirst("(?s)(.*)    \\((.*)\\)", "$1" + Chart.SUBTITLE + "$2"),
        logarithmic ? Axis.log(name) : Axis.linear(name),
        Axis.linear(recipe.readout().axis("energy")),
        all);
  }

  private static List<Sample> sample(Problems problems, Shard shard, Sweep.Recipe recipe)
      throws IOException {
    long start = shard.start(problems.count());
    long count = shard.end(problems.count()) - start;
    long taken = Math.min(count, MOST_PROBLEMS);
    List<Sample> samples = new ArrayList<>();
    try (Problems.Cursor cursor = problems.new Cursor()) {
      for (long i = 0; i < taken; i++) {
        solve(problems, cursor.at(start + i * (count - 1) / Math.max(1, taken - 1)), recipe)
            .ifPresent(samples::add);
      }
    }
    return samples;
  }

  /** Empty for a bad row, which the sweep itself has reported. */
  private static Optional<Sample> solve(
      Problems problems, Problems.RawProblem problem, Sweep.Recipe recipe) {
    try {
      Posed posed = problems.pose(problem);
      return roughly(
              posed,
              new Wanted(
                  recipe.levels().first(), Math.min(recipe.levels().count(), MOST_LEVELS), false))
          .map(recipe.readout()::of)
          .map(found -> new Sample(problem.index(), posed, found.levels()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private static Optional<Spectrum> roughly(Posed posed, Wanted levels) {
    try {
      return Optional.of(
          levels.solve(
              posed.solver().withTolerance(1e-6).withVerification(false), posed.potential()));
    } catch (AccuracyNotReachedException e) {
      return e.reached();
    }
  }
}
