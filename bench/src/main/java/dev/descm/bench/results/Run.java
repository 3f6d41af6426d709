package dev.descm.bench.results;

import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A recorded run, or a plain JMH file with as much of a record as it can supply.
 *
 * @param name its folder's or file's name, for tables
 */
public record Run(String name, RunRecord record, List<Measurement> measurements) {
  private static final int SEARCH_DEPTH = 6;

  /** The runs at these paths: JMH files, run folders, or folders with runs somewhere below. */
  public static List<Run> findAll(List<Path> paths) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path path : paths) {
      for (Run run : find(path)) {
        String name = run.name();
        for (int copy = 2; isTaken(name, runs); copy++) {
          name = run.name() + " (" + copy + ")";
        }
        runs.add(new Run(name, run.record(), run.measurements()));
      }
    }
    return runs;
  }

  private static boolean isTaken(String name, List<Run> runs) {
    return runs.stream().anyMatch(run -> run.name().equals(name));
  }

  public static Run findOne(Path path) throws IOException {
    List<Run> runs = find(path);
    if (runs.size() > 1) {
      throw new InvalidInputException(
          path
              + " holds "
              + runs.size()
              + " runs; name one of them, such as "
              + runs.get(0).name());
    }
    return runs.get(0);
  }

  private static List<Run> find(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new InvalidInputException(
          "there is no " + path + "; name a run folder or a JMH JSON file");
    }
    if (!Files.isDirectory(path)) {
      return List.of(
          path.endsWith(RunRecord.FILE) && Files.exists(path.resolveSibling(RunRecord.JMH_FILE))
              ? recorded(path)
              : plain(path));
    }
    List<Run> runs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(path, SEARCH_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(found -> found.endsWith(RunRecord.FILE)).sorted().toList()) {
        runs.add(recorded(file));
      }
    }
    if (runs.isEmpty()) {
      throw new InvalidInputException(
          path + " holds no " + RunRecord.FILE + "; name a run folder or a JMH JSON file");
    }
    return runs;
  }

  private static Run recorded(Path recordFile) throws IOException {
    RunRecord record = RunRecord.read(recordFile);
    Path file = recordFile.toAbsolutePath().normalize();
    int depth = file.getNameCount();
    String name =
        depth > 2 ? file.getName(depth - 3) + "/" + file.getName(depth - 2) : record.started();
    return new Run(
        name, record, JmhJson.read(recordFile.resolveSibling(RunRecord.JMH_FILE)).measurements());
  }

  private static Run plain(Path file) throws IOException {
    JmhJson json = JmhJson.read(file);
    if (json.measurements().isEmpty()) {
      throw JsonFile.invalid(file, "it holds no results");
    }
    RunRecord record = new RunRecord(true, "", json.environment(), List.of(), List.of(), Map.of());
    return new Run(String.valueOf(file.getFileName()), record, json.measurements());
  }

  /** The error measured before this row was timed, or NaN. */
  public double checkedError(Measurement row) {
    return record.checkedErrors().getOrDefault(row.id(), Double.NaN);
  }

  /** Why this run's numbers should be read with care. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (!record.complete()) {
      cautions.add("This run is partial: it was interrupted, or a configuration failed.");
    }
    record.failures().forEach(failure -> cautions.add("Failed: " + failure));
    cautions.addAll(record.warnings());
    long noisy = measurements.stream().filter(Measurement::isNoisy).count();
    if (noisy > 0) {
      cautions.add(
          noisy
              + " of "
              + measurements.size()
              + " results, marked ?, are too noisy to trust: the error is over a quarter of the mean.");
    }
    return cautions;
  }
}
