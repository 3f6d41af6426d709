package dev.descm.bench.trials;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The user's own problem, read and checked once, in a file that forks can load at a glance.
 *
 * @param order of its largest matrix
 * @param facts what the record says of it, starting with {@link #NAME}
 * @param file is named after the start of the problem's digest, and lasts as long as this JVM
 */
public record Input(Kind kind, int order, Map<String, String> facts, Path file) {
  /** Among a record's facts: what the user calls the problem. */
  public static final String NAME = "input";

  public static final String DIGEST = "input digest";

  /** Enough hexadecimal digits to tell one user's problems apart. */
  private static final int ID_LENGTH = 12;

  /** What a suite can take from the user. */
  public enum Kind {
    MATRIX,
    POTENTIAL
  }

  /** Writes a problem for the forks. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Keeps a problem in the temporary folder.
   *
   * @param digest in hexadecimal; the same however the problem was saved
   * @param more further facts for the record
   */
  public static Input stage(
      Kind kind, String name, String digest, int order, Map<String, String> more, Content content)
      throws IOException {
    Path folder = Files.createTempDirectory("descm-input");
    Path file = folder.resolve(digest.substring(0, ID_LENGTH));
    folder.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(NAME, name);
    facts.put(DIGEST, digest);
    facts.putAll(more);
    return new Input(kind, order, facts, file.toAbsolutePath());
  }

  public Trial in(Trial row) {
    return row.withInput(file.toString());
  }
}
