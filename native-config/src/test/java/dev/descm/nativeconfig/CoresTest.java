package dev.descm.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CoresTest {
  private static String allowed() throws IOException {
    return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
        .filter(line -> line.startsWith("Cpus_allowed_list"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void readsTheKernelsLists() {
    assertThat(Cores.parse("0-2,8,10-11\n").stream()).containsExactly(0, 1, 2, 8, 10, 11);
    assertThat(Cores.parse("").isEmpty()).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aThreadThatMovedMayRunWhereItCouldBefore() throws IOException {
    String before = allowed();
    Cores cores = Cores.ofThisThread().orElseThrow();
    for (int move = 0; move < 3; move++) {
      cores.moveOn();
      assertThat(allowed()).isEqualTo(before);
    }
  }
}
