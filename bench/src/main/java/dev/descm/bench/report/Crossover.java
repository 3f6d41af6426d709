package dev.descm.bench.report;

import static dev.descm.bench.report.Ratios.isClearlyAboveOne;

import dev.descm.bench.stats.Estimate;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.ArrayList;
import java.util.List;

/** How native LAPACK stands to a Java back end, and at what size that changes. */
public final class Crossover {
  private Crossover() {}

  /** A sentence for each of descm's Java back ends, against the first native one in these rows. */
  public static List<String> sentences(Rows rows, String opening) {
    List<String> sentences = new ArrayList<>();
    for (String library : rows.firstLibrary().stream().toList()) {
      for (String java : List.of(Backend.F2J, Backend.SIMD)) {
        List<Integer> sizes =
            rows.backend(java).sizes().stream()
                .filter(rows.backend(library).sizes()::contains)
                .toList();
        if (!sizes.isEmpty()) {
          List<Estimate> leads =
              sizes.stream()
                  .map(n -> rows.backend(library).size(n).speedupOver(rows.backend(java).size(n)))
                  .toList();
          sentences.add(opening + ", " + describe("native " + library, java, sizes, leads));
        }
      }
    }
    return sentences;
  }

  private static String describe(
      String library, String java, List<Integer> sizes, List<Estimate> leads) {
    int last = sizes.size() - 1;
    if (isClearlyAboveOne(leads.get(last).power(-1))) {
      return describe(java, library, sizes, leads.stream().map(lead -> lead.power(-1)).toList());
    }
    String claim =
        Ratios.claim(library + " is", leads.get(last), java + " at n = " + sizes.get(last));
    int ahead = sizes.size();
    while (ahead > 0 && isClearlyAboveOne(leads.get(ahead - 1))) {
      ahead--;
    }
    if (ahead > last || last == 0) {
      return claim;
    }
    if (ahead == 0) {
      return claim + " It is ahead at every size, from n = " + sizes.get(0) + ".";
    }
    return isClearlyAboveOne(leads.get(ahead - 1).power(-1))
        ? claim
            + " It overtakes between n = "
            + sizes.get(ahead - 1)
            + " and "
            + sizes.get(ahead)
            + "."
        : claim + " It is clearly ahead from n = " + sizes.get(ahead) + ".";
  }
}
