package dev.descm.bench.suites;

import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.Trial;
import java.util.List;
import java.util.stream.Stream;

/** The harness itself, on calls whose true ratios are known. */
public record ControlSuite() implements ReportedSuite {
  private static final String ORIGINAL = "original";

  @Override
  public Class<ControlBenchmark> type() {
    return ControlBenchmark.class;
  }

  @Override
  public String description() {
    return "the harness itself: a back end against its twin, a slowed one and one that collects";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return List.of(100);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas", "f2j");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    return backends.stream()
        .flatMap(
            backend ->
                Stream.of(ORIGINAL, "twin", "slowed", "collecting")
                    .map(method -> new Trial(this, method, "", backend, n, 0)))
        .toList();
  }

  @Override
  public boolean accepts(String backend) {
    return !backend.equals(Trial.BEST);
  }

  @Override
  public List<Rival> baselines(Trial row) {
    return List.of(Rival.named(ORIGINAL, row.withMethod(ORIGINAL)));
  }

  @Override
  public String job(Trial row) {
    return row.backend();
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withMethod(ORIGINAL).withBackend(javaBackend);
  }

  @Override
  public Section section(Rows rows) {
    return new ControlSection(rows);
  }
}
