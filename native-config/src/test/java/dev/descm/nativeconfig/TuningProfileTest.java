package dev.descm.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.nativeconfig.TuningProfile.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningProfileTest {
  private static final Path FIXTURE = Path.of("src/test/resources/formats/tuning-1.properties");
  private static final List<Range> RANGES =
      List.of(new Range(1, "simd", 1), new Range(1415, "native", 2));

  @TempDir Path folder;

  @Test
  void opensFormat1() throws IOException {
    assertThat(TuningProfile.read(FIXTURE))
        .isEqualTo(
            new TuningProfile(
                "AMD EPYC (family 25, model 17)", "openblas", "OpenBLAS 0.3.31", RANGES));
  }

  @Test
  void keepsAwkwardText() throws IOException {
    TuningProfile profile =
        new TuningProfile("Xeon® #1 = fast", "C:\\new\\uni lib.dll", "v\n2", RANGES);
    profile.write(folder.resolve("new/profile"));
    assertThat(TuningProfile.read(folder.resolve("new/profile"))).isEqualTo(profile);
  }

  @Test
  void everyTruncationIsNoticed() throws IOException {
    String whole = Files.readString(FIXTURE).strip();
    for (int length = 0; length < whole.length(); length++) {
      Path file = Files.writeString(folder.resolve("cut"), whole.substring(0, length));
      assertThatThrownBy(() -> TuningProfile.read(file)).hasMessageContaining("damaged");
    }
  }

  @Test
  void aNewerFormatIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("newer"), "format=2\n");
    assertThatThrownBy(() -> TuningProfile.read(file)).hasMessageContaining("format 2");
  }
}
