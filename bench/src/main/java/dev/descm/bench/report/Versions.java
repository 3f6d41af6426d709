package dev.descm.bench.report;

import dev.descm.bench.results.Run;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs by the version of descm that they timed. Only those of one version may share a table, or a
 * change in the code would pass for a difference between machines.
 *
 * @param current the runs that timed the same code as the newest
 * @param others the rest, each of which stands apart
 */
record Versions(List<Run> current, List<Run> others) {
  static Versions of(List<Run> runs) {
    Run newest = Collections.max(runs, Comparator.comparing(run -> run.record().started()));
    return around(newest, runs);
  }

  /** With this run's version as the current one. */
  static Versions around(Run chosen, List<Run> runs) {
    // The sides of one versus differ in their code on purpose, and met the same machine.
    Predicate<Run> belongs = run -> chosen.timedSameCodeAs(run) || chosen.isPairedWith(run);
    return new Versions(
        runs.stream().filter(belongs).toList(), runs.stream().filter(belongs.negate()).toList());
  }

  /** For instance {@code commit 8163d1d72958}. */
  static String nameOf(Run run) {
    String commit = run.fact("commit");
    return commit.isEmpty() || commit.equals("unknown")
        ? ("descm " + run.fact("descm") + " " + run.fact("timed code")).strip()
        : "commit " + commit;
  }

  /** What to say at the head of a run that stands apart. */
  static String apart(Run run) {
    return "This run timed another version of the code ("
        + nameOf(run)
        + "), so its times cannot be set beside those of the other machines."
        + (run.record().undisturbed().isEmpty()
            ? " It also counted disturbed turns, which made its times longer and less certain."
            : "");
  }

  /** A caution for a table that the user chose, if it mixes versions. */
  List<String> mixed() {
    return others.isEmpty()
        ? List.of()
        : List.of(
            Stream.concat(current.stream(), others.stream())
                .map(run -> run.label() + ", " + nameOf(run))
                .collect(
                    Collectors.joining(
                        "; ", "These runs timed different versions of the code: ", ".")));
  }
}
