package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.WorkloadParams;

/** Gathers forks that ran one at a time into the results of one JMH run, for JMH to write. */
final class ForkResults {
  private final Map<String, List<BenchmarkResult>> forksByRow = new LinkedHashMap<>();

  void add(RunResult result) {
    String row = result.getParams().id();
    forksByRow
        .computeIfAbsent(row, unused -> new ArrayList<>())
        .addAll(result.getBenchmarkResults());
  }

  String toJson() {
    List<RunResult> rows =
        forksByRow.values().stream()
            .map(forks -> new RunResult(withForks(forks.get(0).getParams(), forks.size()), forks))
            .toList();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(rows);
    return json.toString(UTF_8);
  }

  private static BenchmarkParams withForks(BenchmarkParams one, int forks) {
    WorkloadParams workload = new WorkloadParams();
    one.getParamsKeys().forEach(key -> workload.put(key, one.getParam(key), 0));
    return new BenchmarkParams(
        one.getBenchmark(),
        one.generatedBenchmark(),
        one.shouldSynchIterations(),
        one.getThreads(),
        one.getThreadGroups(),
        one.getThreadGroupLabels(),
        forks,
        one.getWarmupForks(),
        one.getWarmup(),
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
