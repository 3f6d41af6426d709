package dev.descm.bench.suites;

import dev.descm.bench.matrix.MatrixFile;
import dev.descm.bench.trials.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Carries the user's matrix to the forks, as bare doubles. */
public final class OwnMatrix {
  private OwnMatrix() {}

  public static Input stage(MatrixFile read) throws IOException {
    int order = read.matrix().order();
    double[] entries = read.matrix().entries();
    return Input.stage(
        Input.Kind.MATRIX,
        read.name(),
        read.matrix().digest(),
        order,
        Map.of("input file's SHA-256", read.sha256()),
        out -> {
          ByteBuffer row = ByteBuffer.allocate(Double.BYTES * order);
          for (int i = 0; i < order; i++) {
            row.asDoubleBuffer().put(entries, i * order, order);
            out.write(row.array());
          }
        });
  }

  /** The user's matrix, with both triangles filled; without one, the quartic's even block. */
  static double[] orBuiltIn(String input, int order) {
    if (input.isEmpty()) {
      return Oscillator.evenBlock(order);
    }
    double[] entries = new double[order * order];
    try (InputStream in = Files.newInputStream(Path.of(input))) {
      for (int i = 0; i < order; i++) {
        ByteBuffer.wrap(in.readNBytes(Double.BYTES * order))
            .asDoubleBuffer()
            .get(entries, i * order, order);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }
}
