package dev.descm.bench.runner;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Trial;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.AverageTimeResult;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.results.ScalarResult;

/** Splits a fork whose entrants took turns into a JMH result for each row, with all its turns. */
final class SharedFork {
  private SharedFork() {}

  /** One row's part of the fork, from the turns of the entrant with this index. */
  static BenchmarkResult partOf(BenchmarkResult fork, ForkLog log, int entrant, Trial row) {
    Iterator<IterationResult> shared = fork.getIterationResults().iterator();
    List<IterationResult> own = new ArrayList<>();
    for (List<Turn> turns : log.iterations().getOrDefault(entrant, List.of())) {
      own.add(partOf(shared.next(), turns, log.emptyLap(), row));
    }
    return new BenchmarkResult(fork.getParams(), own);
  }

  private static IterationResult partOf(
      IterationResult shared, List<Turn> turns, double emptyLap, Trial row) {
    IterationResult own =
        new IterationResult(shared.getBenchmarkParams(), shared.getParams(), shared.getMetadata());
    List<String> phases = row.phases();
    int phase = phases.indexOf(row.method());
    double calls = turns.stream().mapToLong(Turn::calls).sum();
    TimeUnit unit = shared.getBenchmarkParams().getTimeUnit();
    ToLongFunction<Turn.Laps> wall = laps -> Math.round(laps.wall(emptyLap));
    own.addResult(
        new AverageTimeResult(
            ResultRole.PRIMARY, row.method(), calls, sum(turns, phase, wall), unit));
    for (int i = 0; phase < 0 && i < phases.size(); i++) {
      own.addResult(
          new AverageTimeResult(
              ResultRole.SECONDARY, phases.get(i), calls, sum(turns, i, wall), unit));
    }
    if (row.hasPhases()) {
      double bytes = sum(turns, phase, Turn.Laps::bytes) / calls;
      own.addResult(new ScalarResult(Measurement.ALLOCATION, bytes, "B/op", AggregationPolicy.AVG));
    }
    return own;
  }

  /** Over one phase, or over all if its index is negative. */
  private static long sum(List<Turn> turns, int phase, ToLongFunction<Turn.Laps> figure) {
    return turns.stream()
        .flatMap(turn -> phase < 0 ? turn.phases().stream() : Stream.of(turn.phases().get(phase)))
        .mapToLong(figure)
        .sum();
  }
}
