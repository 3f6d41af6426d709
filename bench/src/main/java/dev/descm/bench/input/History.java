package dev.descm.bench.input;

import dev.descm.bench.results.Run;
import dev.descm.core.error.InvalidInputException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts runs in the order of the commits that they timed. */
public final class History {
  private History() {}

  /**
   * Ancestors come first, and runs of one commit go by their start. Runs without a commit are left
   * out.
   *
   * @param checkouts where to look for the commits; if none has them all, the runs go by their
   *     start
   */
  public static List<Run> inOrder(List<Run> runs, List<Path> checkouts, Consumer<String> notes) {
    List<Run> byStart =
        runs.stream()
            .filter(run -> !hashOf(run).isEmpty())
            .sorted(Comparator.comparing(run -> run.record().started()))
            .toList();
    if (byStart.isEmpty()) {
      throw new InvalidInputException(
          "none of these runs has a commit; those of bench in a checkout have, and those of versus on revisions");
    }
    runs.stream()
        .filter(run -> hashOf(run).isEmpty())
        .forEach(run -> notes.accept("left out, having no commit: " + run.name()));
    List<String> hashes = byStart.stream().map(History::hashOf).distinct().toList();
    if (byStart.stream().map(run -> run.fact("CPU") + run.fact("commit")).distinct().count()
        < byStart.size()) {
      notes.accept(
          "where a commit has several runs of a row on one kind of CPU, the latest is shown");
    }
    Optional<List<String>> history =
        checkouts.stream()
            .flatMap(checkout -> ancestry(new Git(checkout), hashes).stream())
            .findFirst();
    if (history.isEmpty()) {
      notes.accept(
          "no checkout here has all these commits, so they stand in the order of their runs");
      return byStart;
    }
    Map<String, Integer> places = new HashMap<>();
    hashes.forEach(
        hash ->
            places.put(
                hash,
                (int)
                    history.get().stream().takeWhile(commit -> !commit.startsWith(hash)).count()));
    return byStart.stream()
        .sorted(Comparator.comparingInt(run -> places.getOrDefault(hashOf(run), 0)))
        .toList();
  }

  /** Empty if it has none. Words after the hash say that the tree had changes. */
  private static String hashOf(Run run) {
    String first = run.fact("commit").split(" ", -1)[0];
    return first.matches("\\p{XDigit}{7,}") ? first : "";
  }

  private static Optional<List<String>> ancestry(Git git, List<String> hashes) {
    String[] arguments =
        Stream.of(List.of("rev-list", "--date-order", "--reverse"), hashes, List.of("--"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    return git.output(arguments).map(printed -> printed.lines().toList());
  }
}
