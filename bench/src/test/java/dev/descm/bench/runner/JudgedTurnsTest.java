package dev.descm.bench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.timing.Probe;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgedTurnsTest {
  private static final Trial ROW = EigensolversSuite.row("values", 16, "f2j", 1);

  /** A fork of five turns, whose calls take 100 µs on a quiet core and 150 µs on a shared one. */
  private static void addFork(JudgedTurns run, boolean quiet) {
    Probe probe = new Probe(quiet ? 4000 : 5200, 3000);
    Turn.Laps laps = new Turn.Laps(1, quiet ? 2_000_000 : 3_000_000, 0, 0);
    List<Turn> turns = Collections.nCopies(5, new Turn(20, List.of(laps), 0, false, probe, probe));
    ForkLog log =
        new ForkLog(Map.of(), OptionalInt.empty(), 0, false, Map.of(0, List.of(turns)), 0, "");
    run.learnFrom(log);
    run.add("row", ROW, log.turns(0), 0);
  }

  @Test
  void aForkThatWasSlowThroughoutIsFoundOutByALaterOne() {
    JudgedTurns run = new JudgedTurns(QuietCore.UNKNOWN);
    addFork(run, false);
    assertThat(run.verdicts().get("row").micros().get("call")).containsExactly(150.0);
    addFork(run, true);
    addFork(run, true);
    assertThat(run.verdicts().get("row"))
        .isEqualTo(
            new Undisturbed(2.0 / 3, true, Map.of("call", List.of(Double.NaN, 100.0, 100.0))));
  }

  @Test
  void aRunThatWasSlowThroughoutIsFoundOutByAnEarlierOne(@TempDir Path cache) throws IOException {
    QuietMemory memory = new QuietMemory(cache.resolve("memory"));
    JudgedTurns earlier = new JudgedTurns(memory.recall());
    addFork(earlier, true);
    memory.keep(earlier.seen());
    for (int later = 0; later < 2; later++) {
      JudgedTurns run = new JudgedTurns(memory.recall());
      addFork(run, false);
      memory.keep(run.seen());
      assertThat(run.verdicts().get("row"))
          .isEqualTo(new Undisturbed(0, false, Map.of("call", List.of(150.0))));
    }
    Files.setLastModifiedTime(
        memory.file(), FileTime.from(Instant.now().minus(Duration.ofDays(8))));
    assertThat(memory.recall()).isEqualTo(QuietCore.UNKNOWN);
    Files.writeString(memory.file(), "4000.0");
    assertThat(memory.recall()).isEqualTo(QuietCore.UNKNOWN);
  }
}
