package dev.descm.bench.report;

import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Why some runs' numbers should be read with care. */
public final class Cautions {
  private Cautions() {}

  /** For runs that share a table: their own cautions, after one if they timed different code. */
  public static List<String> ofOneTable(List<Run> runs) {
    return Stream.concat(Versions.of(runs).mixed().stream(), of(runs).stream()).toList();
  }

  /** Each caution once, after the labels of the runs that it is about if there are several runs. */
  public static List<String> of(List<Run> runs) {
    Map<String, List<String>> labels = new LinkedHashMap<>();
    for (Run run : runs) {
      run.cautions()
          .forEach(
              text -> labels.computeIfAbsent(text, unused -> new ArrayList<>()).add(run.label()));
    }
    return labels.entrySet().stream()
        .map(
            each ->
                (runs.size() > 1 ? String.join("; ", each.getValue()) + ": " : "") + each.getKey())
        .toList();
  }
}
