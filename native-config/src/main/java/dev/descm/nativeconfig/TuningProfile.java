package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Properties;

/**
 * The fastest back end, and its settings, for each range of matrix orders, on one CPU.
 *
 * @param cpu the {@link Cpu#model()} it was measured on
 * @param library the native library measured: {@code openblas}, {@code system} or a path
 * @param libraryVersion that library's {@link LibraryInfo#version()}
 * @param ranges in rising order; the first starts at order 1 and the last has no end
 */
public record TuningProfile(String cpu, String library, String libraryVersion, List<Range> ranges) {
  public static final int FORMAT_VERSION = 3;

  /** The back end of a range that uses {@link #library()}. */
  public static final String NATIVE = "native";

  private static final List<String> BACKENDS = List.of(NATIVE, "simd", "f2j");
  private static final int MAX_BYTES = 1 << 16;
  private static final int MOST_BLOCK_ROWS = 1 << 16;

  /**
   * The choice for orders from {@code fromOrder} up to the next range.
   *
   * @param threads for one matrix
   * @param blockRows for {@code simd}'s reduction to a band, or 0 for none; empty for its default
   * @param matrices how many of a solve's matrices are worked on at once
   * @param driver by which the native library finds all eigenvalues
   */
  public record Range(
      int fromOrder,
      String backend,
      int threads,
      OptionalInt blockRows,
      int matrices,
      Driver driver) {
    public Range {
      if (!BACKENDS.contains(backend) || threads < 1) {
        throw new IllegalArgumentException(
            "no back end " + backend + " on " + threads + " threads");
      }
      if (blockRows.orElse(0) < 0 || blockRows.orElse(0) > MOST_BLOCK_ROWS) {
        throw new IllegalArgumentException("no blocks of " + blockRows.orElse(0) + " rows");
      }
      if (matrices < 1) {
        throw new IllegalArgumentException("no solve of " + matrices + " matrices at once");
      }
    }

    public Range(int fromOrder, String backend, int threads) {
      this(fromOrder, backend, threads, OptionalInt.empty(), 1, Driver.DEFAULT);
    }
  }

  public TuningProfile {
    ranges = List.copyOf(ranges);
    if (ranges.isEmpty() || ranges.get(0).fromOrder() != 1) {
      throw new IllegalArgumentException("the ranges do not start at order 1");
    }
    for (int i = 1; i < ranges.size(); i++) {
      if (ranges.get(i).fromOrder() <= ranges.get(i - 1).fromOrder()) {
        throw new IllegalArgumentException("the ranges are out of order");
      }
    }
  }

  public static Path defaultFile() {
    return UserDirectories.config().resolve("tuning.properties");
  }

  /**
   * Reads a profile.
   *
   * @throws IOException with the cause as its message, if the file is damaged or too new
   */
  public static TuningProfile read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is damaged (larger than 64 KiB)");
    }
    try {
      Properties fields = new Properties();
      fields.load(
          new StringReader(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "")));
      int version = Integer.parseInt(required(fields, "format"));
      if (version < 1 || version > FORMAT_VERSION) {
        throw new IOException(
            "it has format " + version + ", and this descm reads formats 1 to " + FORMAT_VERSION);
      }
      List<Range> ranges = new ArrayList<>();
      for (int i = 1; i <= Integer.parseInt(required(fields, "ranges")); i++) {
        ranges.add(range(fields, "range." + i + ".", version));
      }
      return new TuningProfile(
          required(fields, "cpu"),
          required(fields, "library"),
          required(fields, "library.version"),
          ranges);
    } catch (IllegalArgumentException e) {
      throw new IOException("it is damaged (" + e.getMessage() + ")", e);
    }
  }

  private static Range range(Properties fields, String prefix, int version) {
    String block = fields.getProperty(prefix + "block");
    String driver = fields.getProperty(prefix + "driver");
    return new Range(
        Integer.parseInt(required(fields, prefix + "from")),
        required(fields, prefix + "backend"),
        Integer.parseInt(required(fields, prefix + "threads")),
        block == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(block.strip())),
        version == 1 ? 1 : Integer.parseInt(required(fields, prefix + "matrices")),
        driver == null ? Driver.DEFAULT : Driver.parse(driver.strip()));
  }

  private static String required(Properties fields, String key) {
    String value = fields.getProperty(key);
    if (value == null) {
      throw new IllegalArgumentException("no entry " + key);
    }
    return value.strip();
  }

  public void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("# Written by descm tune. Delete this file to return to the defaults.");
    lines.add("format=" + FORMAT_VERSION);
    lines.add("cpu=" + escape(cpu));
    lines.add("library=" + escape(library));
    lines.add("library.version=" + escape(libraryVersion));
    for (int i = 1; i <= ranges.size(); i++) {
      Range range = ranges.get(i - 1);
      String prefix = "range." + i + ".";
      lines.add(prefix + "from=" + range.fromOrder());
      lines.add(prefix + "backend=" + range.backend());
      lines.add(prefix + "threads=" + range.threads());
      range.blockRows().ifPresent(rows -> lines.add(prefix + "block=" + rows));
      if (!range.driver().equals(Driver.DEFAULT)) {
        lines.add(prefix + "driver=" + range.driver());
      }
      lines.add(prefix + "matrices=" + range.matrices());
    }
    // The count comes last, so that a truncated file lacks it.
    lines.add("ranges=" + ranges.size());
    AtomicFile.write(file, String.join("\n", lines) + "\n");
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
