package dev.descm.cli.input;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Parts a file into its curves. A blank line, a comment or a title starts a new curve if x then
 * goes back over the range that it has covered. So does a return to the first x, with another V.
 */
final class CurveBlocks {
  /** A point, and the number of its line. */
  record Sighting(int line, double x, double value) {}

  /** Points on lines that follow each other. */
  private record Stretch(int lastLine, DoubleSummaryStatistics places) {}

  private CurveBlocks() {}

  /** The number of each curve's first line, which follows the last point of the one before. */
  static List<Integer> starts(List<Sighting> points) {
    List<Integer> starts = new ArrayList<>(List.of(1));
    DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
    int lastLine = 0;
    for (Stretch stretch : stretches(points)) {
      DoubleSummaryStatistics places = stretch.places();
      if (Math.max(covered.getMin(), places.getMin())
          < Math.min(covered.getMax(), places.getMax())) {
        starts.add(lastLine + 1);
        covered = new DoubleSummaryStatistics();
      }
      covered.combine(places);
      lastLine = stretch.lastLine();
    }
    return starts;
  }

  private static List<Stretch> stretches(List<Sighting> points) {
    IntUnaryOperator gapBefore = point -> points.get(point).line() - points.get(point - 1).line();
    // Some files have a blank line after every row.
    int usualGap = IntStream.range(1, points.size()).map(gapBefore).min().orElse(1);
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0, to; from < points.size(); from = to) {
      Sighting first = points.get(from);
      DoubleSummaryStatistics places = new DoubleSummaryStatistics();
      places.accept(first.x());
      for (to = from + 1; to < points.size(); to++) {
        Sighting next = points.get(to);
        if (gapBefore.applyAsInt(to) > usualGap
            || (next.x() == first.x() && next.value() != first.value())) {
          break;
        }
        places.accept(next.x());
      }
      stretches.add(new Stretch(points.get(to - 1).line(), places));
    }
    return stretches;
  }
}
