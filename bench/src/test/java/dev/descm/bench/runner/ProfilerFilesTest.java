package dev.descm.bench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.runner.options.ProfilerConfig;

class ProfilerFilesTest {
  @ParameterizedTest
  @CsvSource({
    "jfr, '', dir=RUN",
    "org.openjdk.jmh.profile.AsyncProfiler, output=flamegraph, output=flamegraph;dir=RUN",
    "async, dir=mine, dir=mine",
    "perfasm, saveLog=true;savePerf=true;savePerfTo=mine, saveLog=true;savePerf=true;savePerfTo=mine;saveLogTo=RUN",
    "perfasm, '', ''",
    "stack, lines=3, lines=3"
  })
  void filesGoToTheRunUnlessTheyHaveAHome(
      String profiler, String given, String passed, @TempDir Path run) {
    assertThat(ProfilerFiles.into(run.toString(), new ProfilerConfig(profiler, given)).getOpts())
        .isEqualTo(passed.replace("RUN", run.toString()));
  }
}
