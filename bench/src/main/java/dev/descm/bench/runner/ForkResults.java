package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.trials.Trial;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.TimeValue;

/** Gathers forks that ran one at a time into the rows of one JMH run, for JMH to write. */
final class ForkResults {
  private final List<Trial> order;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  private record Row(Trial trial, List<BenchmarkResult> forks, List<Long> warmUpNanos) {
    RunResult joined() {
      BenchmarkParams one = forks.get(0).getParams();
      return new RunResult(params(trial, one, forks.size(), warmUp(one.getWarmup())), forks);
    }

    /** JMH knows nothing of the harness's own warm-up, so it is written as one iteration. */
    private IterationParams warmUp(IterationParams ofJmh) {
      long mean = warmUpNanos.stream().mapToLong(nanos -> nanos).sum() / warmUpNanos.size();
      TimeValue time = TimeValue.milliseconds(TimeUnit.NANOSECONDS.toMillis(mean));
      return mean == 0 ? ofJmh : new IterationParams(IterationType.WARMUP, 1, time, 1);
    }
  }

  /** Rows are written in the order of these trials. */
  ForkResults(List<Trial> order) {
    this.order = order;
  }

  /** Adds one fork of a trial, and returns the id of its row. */
  String add(Trial trial, BenchmarkResult fork, long warmUpNanos) {
    BenchmarkParams ran = fork.getParams();
    String id =
        Measurement.id(
            trial.benchmark(), ran.getMode().shortLabel(), trial.parameters(), ran.getThreads());
    Row row =
        rows.computeIfAbsent(id, unused -> new Row(trial, new ArrayList<>(), new ArrayList<>()));
    row.forks().add(fork);
    row.warmUpNanos().add(warmUpNanos);
    return id;
  }

  String toJson() {
    List<RunResult> joined =
        rows.values().stream()
            .sorted(Comparator.comparingInt(row -> order.indexOf(row.trial())))
            .map(Row::joined)
            .toList();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(joined);
    return json.toString(UTF_8);
  }

  private static BenchmarkParams params(
      Trial trial, BenchmarkParams one, int forks, IterationParams warmUp) {
    WorkloadParams workload = new WorkloadParams();
    trial.parameters().forEach((name, value) -> workload.put(name, value, 0));
    return new BenchmarkParams(
        trial.benchmark(),
        one.generatedBenchmark(),
        one.shouldSynchIterations(),
        one.getThreads(),
        one.getThreadGroups(),
        one.getThreadGroupLabels(),
        forks,
        one.getWarmupForks(),
        warmUp,
        one.getMeasurement(),
        one.getMode(),
        workload,
        one.getTimeUnit(),
        one.getOpsPerInvocation(),
        one.getJvm(),
        one.getJvmArgs(),
        one.getJdkVersion(),
        one.getVmName(),
        one.getVmVersion(),
        one.getJmhVersion(),
        one.getTimeout());
  }
}
