package dev.descm.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.nativeconfig.TuningProfile.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningProfileTest {
  private static final Path FIXTURE = Path.of("src/test/resources/formats/tuning-1.properties");
  private static final Path FIXTURE_2 = FIXTURE.resolveSibling("tuning-2.properties");
  private static final Path FIXTURE_3 = FIXTURE.resolveSibling("tuning-3.properties");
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
  void opensFormat2() throws IOException {
    TuningProfile profile = TuningProfile.read(FIXTURE_2);
    assertThat(profile.ranges())
        .containsExactly(
            new Range(1, "simd", 1),
            new Range(203, "simd", 1, OptionalInt.of(32), 2, Driver.DEFAULT));
  }

  @Test
  void opensAndWritesFormat3() throws IOException {
    TuningProfile profile = TuningProfile.read(FIXTURE_3);
    Driver driver = new Driver(Driver.Routine.DSYEVD_2STAGE, Driver.Triangle.LOWER);
    assertThat(profile.ranges())
        .containsExactly(
            new Range(1, "simd", 1, OptionalInt.of(32), 2, Driver.DEFAULT),
            new Range(2000, "native", 2, OptionalInt.empty(), 1, driver));
    profile.write(folder.resolve("again"));
    assertThat(folder.resolve("again")).hasSameTextualContentAs(FIXTURE_3);
  }

  @Test
  void impossibleSettingsAreDamage() throws IOException {
    String whole = Files.readString(FIXTURE_3);
    for (String text :
        List.of(
            whole.replace("block=32", "block=-8"),
            whole.replace("block=32", "block=2147483647"),
            whole.replace("block=32", "block="),
            whole.replace("2stage lower", "3stage lower"),
            whole.replace("matrices=2", "matrices=0"))) {
      Path file = Files.writeString(folder.resolve("bad"), text);
      assertThatThrownBy(() -> TuningProfile.read(file)).hasMessageContaining("damaged");
    }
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
    Path file = Files.writeString(folder.resolve("newer"), "format=4\n");
    assertThatThrownBy(() -> TuningProfile.read(file)).hasMessageContaining("format 4");
  }
}
