package dev.descm.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.Solver;
import dev.descm.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
  @Test
  void reachesTheKnownVerdictsAndWritesEveryTableAndFigure(@TempDir Path folder)
      throws IOException {
    // By N = 200 nine in ten of the ten-well levels relapse; at 120 the BLAS kernel tips the
    // verdict.
    Document paper = Paper.recompute(Solver.create().withBackend("openblas"), 200, share -> {});
    assertThat(paper.data().rows())
        .extracting(row -> row.get(1).text().replace(", up to rounding", ""))
        .containsExactly(
            "confirmed",
            "confirmed, read as N = 5, 10, ..., 50",
            "confirmed, read as E(N-1)",
            "confirmed",
            "a guide, but no bound",
            "confirmed",
            "confirmed",
            "depends on rounding",
            "confirmed",
            "confirmed");
    assertThat(Files.readString(Paper.write(paper, folder, note -> {})).split("<svg", -1))
        .hasSize(1 + 13);
    assertThat(folder.toFile().list()).hasSize(1 + 13 + 8);
    assertThat(Files.readAllLines(folder.resolve("table-1.csv")).get(1))
        .startsWith("5,5,0,-0.183054938746611,-0.1830549387466");
  }

  @Test
  void theVerdictOnTenWellsFollowsFromTheCounts() {
    assertThat(TenWellSpectrum.verdict(1400, 900)).isEqualTo("depends on rounding");
    assertThat(TenWellSpectrum.verdict(1400, 10)).isEqualTo("confirmed");
    assertThat(TenWellSpectrum.verdict(800, 10)).isEqualTo("not reproduced");
  }
}
