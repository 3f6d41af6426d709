package dev.descm.cli.sweep;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.cli.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTableTest {
  @Test
  void aFailureToReadIsNotBlamedOnAQuotationMark(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("input.csv"), "g\n" + "1.5\n".repeat(20_000));
    InputTable table =
        InputTable.open(
            new InputFile(file, null, null), List.of(List.of("g")), (row, seen) -> {}, note -> {});
    Files.write(file, new byte[] {(byte) 0xFF, '\n'}, StandardOpenOption.APPEND);
    try (InputTable.Rows rows = table.rows()) {
      assertThatThrownBy(
              () -> {
                while (rows.next() != null) {
                  // The fault lies past the last row.
                }
              })
          .hasMessageContainingAll("cannot read", "MalformedInput");
    }
  }
}
