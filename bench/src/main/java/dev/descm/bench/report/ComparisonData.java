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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A comparison in CSV and JSON. Scripts rely on these columns: add only at the end. */
final class ComparisonData {
  /** A figure, as each run has it; null for one that lacks it. */
  private record Line(
      Figure figure, @Nullable Figure a, @Nullable Figure b, Interval ratio, String verdict) {}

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
    List<Line> lines = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Change change : comparison.of(kind)) {
        lines.add(new Line(change.a(), change.a(), change.b(), change.ratio(), change.words()));
      }
    }
    Interval none = Estimate.UNKNOWN.interval();
    comparison.onlyInA().forEach(a -> lines.add(new Line(a, a, null, none, "only in A")));
    comparison.onlyInB().forEach(b -> lines.add(new Line(b, null, b, none, "only in B")));
    ToDoubleFunction<Figure> micros =
        each -> each.suffix().isEmpty() ? each.row().meanMicros() : Double.NaN;
    ToDoubleFunction<Figure> bytes =
        each -> each.kind() == Kind.ALLOCATION ? each.row().bytesPerCall() : Double.NaN;
    ToDoubleFunction<Figure> speedup =
        each -> each.kind() == Kind.PAIRED ? 1 / each.cost().value() : Double.NaN;
    return TimingData.<Line>identity(
            line -> line.figure.row(), line -> line.figure.row().benchmark() + line.figure.suffix())
        .text("mode", line -> line.figure.row().mode())
        .add("a_us", line -> cell(line.a, micros))
        .add("b_us", line -> cell(line.b, micros))
        .interval("ratio", Line::ratio)
        .text("verdict", Line::verdict)
        .text("kind", line -> line.figure.kind().name().toLowerCase(Locale.ROOT))
        .add("a_bytes", line -> cell(line.a, bytes))
        .add("b_bytes", line -> cell(line.b, bytes))
        .add("a_speedup", line -> cell(line.a, speedup))
        .add("b_speedup", line -> cell(line.b, speedup))
        .add("gate", line -> TimingData.textIfAny(gate))
        .table("rows", lines);
  }

  private static Cell cell(@Nullable Figure figure, ToDoubleFunction<Figure> value) {
    return figure == null ? Cell.EMPTY : Cell.exact(value.applyAsDouble(figure));
  }
}
