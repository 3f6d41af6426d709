package dev.descm.cli;

import dev.descm.bench.matrix.MatrixFile;
import dev.descm.bench.suites.OwnMatrix;
import dev.descm.bench.trials.Input;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that can time the user's own matrix. */
final class MatrixOption {
  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description =
          "Time this symmetric matrix: a Matrix Market or .npy file, gzipped or not; - is standard input.")
  @Nullable Path file;

  /** Empty if the option was not given. */
  Optional<Input> read(List<Integer> sizes, Terminal terminal) throws IOException {
    if (file == null) {
      return Optional.empty();
    }
    if (!sizes.isEmpty()) {
      throw new InvalidInputException("--sizes does not go with --matrix, which has its own order");
    }
    MatrixFile read = MatrixFile.read(file.toString().equals("-") ? Path.of("/dev/stdin") : file);
    read.notes().forEach(note -> terminal.note(read.name() + ": " + note));
    return Optional.of(OwnMatrix.stage(read));
  }
}
