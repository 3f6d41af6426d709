package dev.descm.bench.input;

import dev.descm.bench.input.Runs.Found;
import dev.descm.bench.results.Run;
import dev.descm.core.error.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each of several runs a name and a label of its own. */
final class Labels {
  /** What may tell two runs on one kind of CPU apart, in order of interest. */
  private static final List<Function<Run, String>> DISTINCTIONS =
      List.of(
          run -> run.fact("cores") + " cores",
          run -> "JDK " + run.fact("JVM").replaceAll(".* |[.+-].*", ""),
          run -> run.record().started().replaceAll("T.*", ""),
          run -> run.record().started().replaceAll(".*T|Z", ""));

  private Labels() {}

  /** A recorded run is labelled by its CPU, and a plain file by its name or its folder. */
  static List<Run> automatic(List<Found> found) {
    List<String> names = numbered(found.stream().map(each -> name(each, found)).toList());
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      String cpu = CpuNames.of(found.get(i).run().fact("CPU"));
      String side = found.get(i).run().fact(Run.SIDE);
      labels.add(!side.isEmpty() ? side : cpu.isEmpty() ? names.get(i) : cpu);
    }
    for (Function<Run, String> distinction : DISTINCTIONS) {
      List<String> before = List.copyOf(labels);
      for (int i = 0; i < found.size(); i++) {
        String label = before.get(i);
        long kinds =
            IntStream.range(0, found.size())
                .filter(other -> before.get(other).equals(label))
                .mapToObj(other -> distinction.apply(found.get(other).run()))
                .distinct()
                .count();
        labels.set(i, kinds > 1 ? label + ", " + distinction.apply(found.get(i).run()) : label);
      }
    }
    List<String> unique = numbered(labels);
    return IntStream.range(0, found.size())
        .mapToObj(i -> found.get(i).run().called(names.get(i), unique.get(i)))
        .toList();
  }

  /** Files of one name go by the nearest folders in which their paths differ. */
  private static String name(Found file, List<Found> all) {
    List<Path> twins =
        all.stream()
            .filter(other -> other.run().name().equals(file.run().name()))
            .map(other -> other.place().toAbsolutePath().normalize())
            .distinct()
            .toList();
    if (file.run().isRecorded() || twins.size() == 1) {
      return file.run().name();
    }
    Path own = file.place().toAbsolutePath().normalize();
    List<String> folders = new ArrayList<>();
    for (int up = 1; twins.size() > 1 && up < own.getNameCount(); up++) {
      int level = up;
      List<Path> alike =
          twins.stream().filter(twin -> above(twin, level).equals(above(own, level))).toList();
      if (alike.size() < twins.size()) {
        folders.add(0, above(own, level));
      }
      twins = alike;
    }
    return folders.isEmpty() ? file.run().name() : String.join("/", folders);
  }

  private static String above(Path file, int levels) {
    int index = file.getNameCount() - 1 - levels;
    return index < 0 ? "" : file.getName(index).toString();
  }

  private static List<String> numbered(List<String> names) {
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      String free = name;
      for (int copy = 2; unique.contains(free); copy++) {
        free = name + " (" + copy + ")";
      }
      unique.add(free);
    }
    return unique;
  }

  /**
   * Applies the user's labels: one for each run in order, or {@code PART=LABEL} for the run with
   * that part in its name or label.
   */
  static List<Run> given(List<Run> runs, List<String> given) {
    List<String> labels = new ArrayList<>(runs.stream().map(Run::label).toList());
    List<String> listed =
        given.size() == 1 && runs.size() > 1 ? List.of(given.get(0).split(",", -1)) : given;
    if (given.stream().allMatch(each -> each.contains("=") && !matches(runs, each).isEmpty())) {
      for (String each : given) {
        List<Run> matched = matches(runs, each);
        if (matched.size() > 1) {
          throw refusal("--label " + each + " fits more than one run", runs);
        }
        labels.set(runs.indexOf(matched.get(0)), each.split("=", 2)[1].strip());
      }
    } else if (listed.size() == runs.size()) {
      labels = listed.stream().map(String::strip).toList();
    } else {
      throw refusal("give --label once for each run in order, or as PART=LABEL", runs);
    }
    if (labels.contains("") || Set.copyOf(labels).size() < labels.size()) {
      throw refusal("each run needs a label of its own", runs);
    }
    List<String> chosen = Collections.unmodifiableList(labels);
    return IntStream.range(0, runs.size())
        .mapToObj(i -> runs.get(i).called(runs.get(i).name(), chosen.get(i)))
        .toList();
  }

  private static List<Run> matches(List<Run> runs, String assignment) {
    return Run.matching(runs, assignment.split("=", 2)[0]);
  }

  private static InvalidInputException refusal(String cause, List<Run> runs) {
    return new InvalidInputException(
        cause + "; the runs are " + runs.stream().map(Run::name).collect(Collectors.joining("; ")));
  }
}
