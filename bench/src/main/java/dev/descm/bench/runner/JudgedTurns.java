package dev.descm.bench.runner;

import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.timing.Turns;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The turns of a whole run, judged by what its probes show a quiet core to be. That is learnt as
 * the run goes on, so an early fork that was slow throughout is found out later.
 */
final class JudgedTurns {
  private static final double NANOS_PER_MICRO = 1e3;

  private final List<Turn> all = new ArrayList<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final QuietCore remembered;
  private QuietCore seen = QuietCore.UNKNOWN;
  private QuietCore quiet;

  private record Played(Turns turns, double emptyLap) {}

  private record Row(Trial trial, List<Played> forks) {}

  JudgedTurns(QuietCore remembered) {
    this.remembered = remembered;
    this.quiet = remembered;
  }

  /** Takes in what one fork's probes show. */
  void learnFrom(ForkLog fork) {
    fork.iterations().keySet().forEach(entrant -> all.addAll(fork.turns(entrant).all()));
    seen = QuietCore.of(all);
    quiet = seen.orBetter(remembered);
  }

  /** By this run's probes alone. */
  QuietCore seen() {
    return seen;
  }

  void add(String id, Trial row, Turns turns, double emptyLap) {
    rows.computeIfAbsent(id, unused -> new Row(row, new ArrayList<>()))
        .forks()
        .add(new Played(turns, emptyLap));
  }

  QuietCore quiet() {
    return quiet;
  }

  /** By the ids of the rows. */
  Map<String, Undisturbed> verdicts() {
    Map<String, Undisturbed> verdicts = new LinkedHashMap<>();
    rows.forEach((id, row) -> verdicts.put(id, judge(row)));
    return verdicts;
  }

  private Undisturbed judge(Row row) {
    long quietForks = row.forks.stream().filter(fork -> fork.turns.suffice(quiet)).count();
    boolean everQuiet = Undisturbed.areEnough(quietForks, row.forks.size());
    List<double[]> forks = row.forks.stream().map(fork -> phaseMicros(fork, everQuiet)).toList();
    Map<String, List<Double>> micros = new LinkedHashMap<>();
    List<String> phases = row.trial.phases();
    int own = phases.indexOf(row.trial.method());
    micros.put(
        Undisturbed.CALL,
        forks.stream().map(each -> own < 0 ? DoubleStream.of(each).sum() : each[own]).toList());
    for (String phase : own < 0 ? phases : List.<String>of()) {
      micros.put(phase, forks.stream().map(each -> each[phases.indexOf(phase)]).toList());
    }
    double undisturbed = row.forks.stream().mapToLong(fork -> fork.turns.undisturbed(quiet)).sum();
    long turns = row.forks.stream().mapToLong(fork -> fork.turns.all().size()).sum();
    return new Undisturbed(undisturbed / turns, everQuiet, micros);
  }

  private double[] phaseMicros(Played fork, boolean everQuiet) {
    double[] nanos =
        everQuiet
            ? fork.turns.nanosPerCall(quiet, fork.emptyLap)
            : fork.turns.nanosPerCall(fork.emptyLap);
    boolean hasSample = !everQuiet || fork.turns.suffice(quiet);
    return Arrays.stream(nanos)
        .map(each -> hasSample ? each / NANOS_PER_MICRO : Double.NaN)
        .toArray();
  }
}
