package dev.descm.bench.report;

import static dev.descm.bench.report.Quantities.factor;

import dev.descm.bench.results.Measurement;
import dev.descm.core.internal.eigen.Backend;
import java.util.ArrayList;
import java.util.List;

/** The size at which native LAPACK overtakes a Java back end. */
final class Crossover {
  private Crossover() {}

  /** A sentence for each of descm's Java back ends, against the first native one in these rows. */
  static List<String> sentences(Rows rows, String opening) {
    List<String> sentences = new ArrayList<>();
    for (String library :
        rows.distinct(Measurement::backend).stream().filter(Backend::isNative).limit(1).toList()) {
      for (String java : List.of(Backend.F2J, Backend.SIMD)) {
        List<Integer> sizes =
            rows.backend(java).sizes().stream()
                .filter(rows.backend(library).sizes()::contains)
                .toList();
        if (!sizes.isEmpty()) {
          sentences.add(opening + ", " + describe(rows, library, java, sizes));
        }
      }
    }
    return sentences;
  }

  private static String describe(Rows rows, String library, String java, List<Integer> sizes) {
    double[] lead =
        sizes.stream()
            .mapToDouble(
                n -> rows.backend(java).size(n).micros() / rows.backend(library).size(n).micros())
            .toArray();
    int last = lead.length - 1;
    int ahead = lead.length;
    Rows both = rows.where(row -> row.backend().equals(library) || row.backend().equals(java));
    while (ahead > 0 && lead[ahead - 1] > 1 && !both.size(sizes.get(ahead - 1)).isTied()) {
      ahead--;
    }
    String at = " as fast at n = " + sizes.get(last) + ".";
    if (ahead > last) {
      return "native "
          + library
          + " does not clearly overtake "
          + java
          + ", which is "
          + factor(1 / lead[last]).text()
          + at;
    }
    String where =
        ahead == 0
            ? " is ahead of " + java + " from the smallest size measured, n = " + sizes.get(0)
            : " overtakes "
                + java
                + " between n = "
                + sizes.get(ahead - 1)
                + " and "
                + sizes.get(ahead);
    return "native " + library + where + ", and is " + factor(lead[last]).text() + at;
  }
}
