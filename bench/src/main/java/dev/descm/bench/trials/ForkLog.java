package dev.descm.bench.trials;

import dev.descm.bench.timing.Player;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.timing.Turns;
import dev.descm.bench.timing.WarmUp;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a fork tells the runner on its console.
 *
 * @param errors by entrant, the largest error of its checked answers
 * @param busyWith the entrant that was being set up or checked when the output ended
 * @param warmUpNanos how long the harness's own warm-up took
 * @param gaveUpWarming whether the warm-up reached its limit before it settled
 * @param iterations by entrant of a shared fork, its turns in each measured iteration
 * @param emptyLap the nanoseconds that the fork's stopwatch reads for nothing
 * @param collector the names of the fork's garbage collectors
 */
public record ForkLog(
    Map<Integer, Double> errors,
    OptionalInt busyWith,
    long warmUpNanos,
    boolean gaveUpWarming,
    Map<Integer, List<List<Turn>>> iterations,
    double emptyLap,
    String collector) {

  /** A system property that turns the warm-up off, for a user who gave JMH one of their own. */
  public static final String FIXED_WARM_UP = "descm.fixedWarmUp";

  private static final String ENTRANT = "descm entrant = ";
  private static final String ERROR = "descm checked error = ";
  private static final String UNSETTLED = "descm warm-up did not settle";
  private static final String WARM_UP = "descm warm-up = ";
  private static final String ITERATION = "descm turns = ";
  private static final String EMPTY_LAP = "descm empty lap = ";
  private static final String COLLECTOR = "descm collector = ";
  static final int NOBODY = -1;

  /** What follows is about the entrant with this index. */
  static void turnTo(int entrant) {
    System.out.println(ENTRANT + entrant);
  }

  static void checked(double error) {
    System.out.println(ERROR + error);
  }

  static void nameCollector() {
    System.out.println(
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(GarbageCollectorMXBean::getName)
            .collect(Collectors.joining(", ", COLLECTOR, "")));
  }

  static void warmUp(List<Player> players) {
    if (players.size() > 1) {
      turnTo(NOBODY);
    }
    if (!Boolean.getBoolean(FIXED_WARM_UP)) {
      long start = System.nanoTime();
      if (!WarmUp.untilSettled(players)) {
        System.out.println(UNSETTLED);
      }
      System.out.println(WARM_UP + (System.nanoTime() - start));
    }
  }

  /**
   * Tells all the turns of a shared fork.
   *
   * @param ends for each iteration, how many turns each entrant had had at its end
   */
  static void played(List<Turns> turns, List<List<Integer>> ends, double emptyLap) {
    System.out.println(EMPTY_LAP + emptyLap);
    for (int entrant = 0; entrant < turns.size(); entrant++) {
      int from = 0;
      for (List<Integer> end : ends) {
        System.out.println(
            turns.get(entrant).all().subList(from, end.get(entrant)).stream()
                .map(Turn::encode)
                .collect(Collectors.joining(";", ITERATION + entrant + ";", "")));
        from = end.get(entrant);
      }
    }
  }

  /** All the turns of one entrant. */
  public Turns turns(int entrant) {
    return new Turns(
        iterations.getOrDefault(entrant, List.of()).stream().flatMap(List::stream).toList());
  }

  public static ForkLog read(String output) {
    Map<Integer, List<List<Turn>>> iterations = new HashMap<>();
    long warmUpNanos = 0;
    double emptyLap = 0;
    String collector = "";
    Map<Integer, Double> errors = new HashMap<>();
    int entrant = NOBODY;
    // JMH may have begun the line. After a crash it repeats the last lines, which add nothing.
    for (String line : output.lines().takeWhile(text -> !text.contains("<stdout last=")).toList()) {
      if (line.contains(ENTRANT)) {
        entrant = Integer.parseInt(after(ENTRANT, line));
      } else if (line.contains(ERROR)) {
        errors.merge(entrant, Double.parseDouble(after(ERROR, line)), Math::max);
      } else if (line.contains(WARM_UP)) {
        warmUpNanos += Long.parseLong(after(WARM_UP, line));
      } else if (line.contains(COLLECTOR)) {
        collector = line.substring(line.indexOf(COLLECTOR) + COLLECTOR.length()).strip();
      } else if (line.contains(EMPTY_LAP)) {
        emptyLap = Double.parseDouble(after(EMPTY_LAP, line));
      } else if (line.contains(ITERATION)) {
        String[] fields = after(ITERATION, line).split(";", -1);
        iterations
            .computeIfAbsent(Integer.parseInt(fields[0]), unused -> new ArrayList<>())
            .add(Stream.of(fields).skip(1).map(Turn::decode).toList());
      }
    }
    return new ForkLog(
        errors,
        entrant == NOBODY ? OptionalInt.empty() : OptionalInt.of(entrant),
        warmUpNanos,
        output.contains(UNSETTLED),
        iterations,
        emptyLap,
        collector);
  }

  private static String after(String mark, String line) {
    return line.substring(line.indexOf(mark) + mark.length()).strip().split("[^\\w.,;+-]", 2)[0];
  }
}
