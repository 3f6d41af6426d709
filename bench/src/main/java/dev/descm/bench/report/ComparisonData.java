package dev.descm.bench.report;

import dev.descm.bench.compare.Change;
import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Figure;
import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.compare.Overall;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A comparison in CSV and JSON. Scripts rely on these columns: add only at the end. */
final class ComparisonData {
  private ComparisonData() {}

  /** The gate's outcome is empty where there is no gate. */
  static Map<String, Object> facts(Comparison comparison, String gate) {
    Overall overall = comparison.overall();
    Interval ratio = overall.ratio().interval();
    Map<String, @Nullable Object> whole = new HashMap<>();
    whole.put("ratio", Cell.exact(ratio.value()).value());
    whole.put("ratio_low", Cell.exact(ratio.low()).value());
    whole.put("ratio_high", Cell.exact(ratio.high()).value());
    whole.put("rows", overall.rows());
    whole.put("verdict", overall.verdict().words());
    return Map.of(
        "a",
        comparison.a().name(),
        "b",
        comparison.b().name(),
        "gate",
        gate,
        "overall",
        whole,
        "environment_differences",
        comparison.environmentDifferences());
  }

  static Table rows(Comparison comparison, String gate) {
    Table data =
        TimingData.withIdentity(
            "rows",
            "mode",
            "a_us",
            "b_us",
            "ratio",
            "ratio_low",
            "ratio_high",
            "verdict",
            "kind",
            "a_bytes",
            "b_bytes",
            "a_speedup",
            "b_speedup",
            "gate");
    for (Kind kind : Kind.values()) {
      for (Change change : comparison.of(kind)) {
        data.add(row(change.a(), change.a(), change.b(), change.ratio(), change.words(), gate));
      }
    }
    Interval none = Estimate.UNKNOWN.interval();
    comparison
        .onlyInA()
        .forEach(figure -> data.add(row(figure, figure, null, none, "only in A", gate)));
    comparison
        .onlyInB()
        .forEach(figure -> data.add(row(figure, null, figure, none, "only in B", gate)));
    return data;
  }

  private static List<Cell> row(
      Figure figure,
      @Nullable Figure a,
      @Nullable Figure b,
      Interval ratio,
      String verdict,
      String gate) {
    ToDoubleFunction<Figure> micros =
        each -> each.suffix().isEmpty() ? each.row().meanMicros() : Double.NaN;
    ToDoubleFunction<Figure> bytes =
        each -> each.kind() == Kind.ALLOCATION ? each.row().bytesPerCall() : Double.NaN;
    ToDoubleFunction<Figure> speedup =
        each -> each.kind() == Kind.PAIRED ? 1 / each.cost().value() : Double.NaN;
    List<Cell> cells =
        TimingData.identity(
            figure.row(),
            Cell.of(figure.row().mode()),
            cell(a, micros),
            cell(b, micros),
            Cell.exact(ratio.value()),
            Cell.exact(ratio.low()),
            Cell.exact(ratio.high()),
            Cell.of(verdict),
            Cell.of(figure.kind().name().toLowerCase(Locale.ROOT)),
            cell(a, bytes),
            cell(b, bytes),
            cell(a, speedup),
            cell(b, speedup),
            gate.isEmpty() ? Cell.EMPTY : Cell.of(gate));
    cells.set(TimingData.BENCHMARK_COLUMN, Cell.of(figure.row().benchmark() + figure.suffix()));
    return cells;
  }

  private static Cell cell(@Nullable Figure figure, ToDoubleFunction<Figure> value) {
    return figure == null ? Cell.EMPTY : Cell.exact(value.applyAsDouble(figure));
  }
}
