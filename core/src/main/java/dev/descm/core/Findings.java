package dev.descm.core;

import java.util.ArrayList;
import java.util.List;

/**
 * What a solve found out besides its levels.
 *
 * @param notes other than those on the count and on the formula's reading
 * @param barrier the centrifugal term at x = 1
 * @param verdicts for each level, if more is known of its error than the grids tell
 */
record Findings(
    BoundStates boundStates,
    List<String> notes,
    double threshold,
    double barrier,
    List<Verdict> verdicts) {
  record Verdict(double error, boolean meetsTolerance) {}

  static Findings ofPolynomial(int levels) {
    return new Findings(
        new BoundStates(BoundStates.Kind.INFINITE, levels, null),
        List.of(),
        Double.POSITIVE_INFINITY,
        0,
        List.of());
  }

  List<String> allNotes(Potential potential) {
    List<String> all = new ArrayList<>();
    boundStates.note().ifPresent(all::add);
    all.addAll(notes);
    all.addAll(potential.readingNotes());
    return List.copyOf(all);
  }
}
