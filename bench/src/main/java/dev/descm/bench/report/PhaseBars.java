package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.document.Block;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A stacked chart of calls that were timed in phases, with a bar for each back end and order. */
public final class PhaseBars {
  /** The axis goes on beyond the longest bar, to leave room for that bar's label. */
  private static final double AXIS_END = 148;

  private PhaseBars() {}

  /**
   * Draws the totals.
   *
   * @param parts of a bar, in order: what each is called, and the phases that it holds
   * @param remark what follows a bar's time in its label
   */
  public static Chart chart(
      String name,
      String title,
      Rows totals,
      Map<String, List<String>> parts,
      Function<Measurement, String> remark) {
    List<String> names = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    parts.keySet().forEach(part -> series.add(new Series(part, Style.BARS, new ArrayList<>())));
    for (Measurement row : totals.bySize()) {
      int bar = names.size();
      double slowest =
          totals.size(Rows.sizeOf(row)).all().stream()
              .mapToDouble(Measurement::meanMicros)
              .max()
              .orElseThrow();
      double length = 100 * row.meanMicros() / slowest;
      names.add(row.backend() + ", n = " + Rows.sizeOf(row));
      int index = 0;
      for (List<String> phases : parts.values()) {
        double share = phases.stream().mapToDouble(phase -> row.shareOf(phase).value()).sum();
        series.get(index++).points().add(new Point(bar, length * share));
      }
      String label = Quantities.time(row.meanMicros(), Double.NaN) + remark.apply(row);
      series.add(new Series(label, Style.TEXT, List.of(new Point(bar, length + 1))));
    }
    return new Chart(
        name,
        title,
        Axis.named(names),
        Axis.linear("time, in % of the slowest back end's at that order").between(0, AXIS_END),
        series);
  }

  /** The same with a part for each phase. Nothing unless the phases were timed. */
  public static List<Block> ofEveryPhase(String name, String title, Rows totals) {
    Rows timed = totals.where(row -> Double.isFinite(row.shareOf(row.phases().get(0)).value()));
    Map<String, List<String>> parts = new LinkedHashMap<>();
    timed
        .first()
        .ifPresent(row -> row.phases().forEach(phase -> parts.put(inWords(phase), List.of(phase))));
    return timed.isEmpty() ? List.of() : List.of(chart(name, title, timed, parts, row -> ""));
  }

  public static String inWords(String phase) {
    return phase.replace("T", "-t");
  }
}
