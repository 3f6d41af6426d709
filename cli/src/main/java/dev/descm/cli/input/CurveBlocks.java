package dev.descm.cli.input;

import dev.descm.cli.input.TableFile.Line;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Parts a file into its curves. A blank line, a comment or a title starts a new curve if x then
 * goes back over the range that it has covered. So does a return to the first x, with another V.
 */
final class CurveBlocks {
  /** The point on the line with this index. */
  record Sighting(int index, double x, double value) {}

  /** Points on lines that follow each other. */
  private record Stretch(int lastIndex, DoubleSummaryStatistics places) {}

  private CurveBlocks() {}

  /** Each curve's lines, with the titles above it. */
  static List<List<Line>> of(List<Line> lines, List<Sighting> points) {
    List<List<Line>> blocks = new ArrayList<>();
    DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
    int start = 0;
    int end = 0;
    for (Stretch stretch : stretches(lines, points)) {
      DoubleSummaryStatistics places = stretch.places();
      if (Math.max(covered.getMin(), places.getMin())
          < Math.min(covered.getMax(), places.getMax())) {
        blocks.add(lines.subList(start, end));
        start = end;
        covered = new DoubleSummaryStatistics();
      }
      covered.combine(places);
      end = stretch.lastIndex() + 1;
    }
    blocks.add(lines.subList(start, lines.size()));
    return blocks;
  }

  private static List<Stretch> stretches(List<Line> lines, List<Sighting> points) {
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0, to; from < points.size(); from = to) {
      Sighting first = points.get(from);
      DoubleSummaryStatistics places = new DoubleSummaryStatistics();
      places.accept(first.x());
      for (to = from + 1; to < points.size(); to++) {
        Sighting next = points.get(to);
        boolean isApart =
            lines.get(next.index()).number() > lines.get(points.get(to - 1).index()).number() + 1;
        if (isApart || (next.x() == first.x() && next.value() != first.value())) {
          break;
        }
        places.accept(next.x());
      }
      stretches.add(new Stretch(points.get(to - 1).index(), places));
    }
    return stretches;
  }
}
