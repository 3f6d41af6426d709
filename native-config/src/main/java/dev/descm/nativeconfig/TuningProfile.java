package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * The fastest back end and thread count for each range of matrix orders, on one CPU.
 *
 * @param cpu the {@link Cpu#model()} it was measured on
 * @param library the native library measured: {@code openblas}, {@code system} or a path
 * @param libraryVersion that library's {@link LibraryInfo#version()}
 * @param ranges in rising order; the first starts at order 1 and the last has no end
 */
public record TuningProfile(String cpu, String library, String libraryVersion, List<Range> ranges) {
  public static final int FORMAT_VERSION = 1;

  /** The back end of a range that uses {@link #library()}. */
  public static final String NATIVE = "native";

  private static final List<String> BACKENDS = List.of(NATIVE, "simd", "f2j");
  private static final int MAX_BYTES = 1 << 16;

  /** The choice for orders from {@code fromOrder} up to the next range. */
  public record Range(int fromOrder, String backend, int threads) {
    public Range {
      if (!BACKENDS.contains(backend) || threads < 1) {
        throw new IllegalArgumentException(
            "no back end " + backend + " on " + threads + " threads");
      }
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
      if (version != FORMAT_VERSION) {
        throw new IOException("it has format " + version + ", and this descm reads format 1");
      }
      List<Range> ranges = new ArrayList<>();
      for (int i = 1; i <= Integer.parseInt(required(fields, "ranges")); i++) {
        ranges.add(
            new Range(
                Integer.parseInt(required(fields, "range." + i + ".from")),
                required(fields, "range." + i + ".backend"),
                Integer.parseInt(required(fields, "range." + i + ".threads"))));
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
      lines.add("range." + i + ".from=" + range.fromOrder());
      lines.add("range." + i + ".backend=" + range.backend());
      lines.add("range." + i + ".threads=" + range.threads());
    }
    // The count comes last, so that a truncated file lacks it.
    lines.add("ranges=" + ranges.size());
    AtomicFile.write(file, String.join("\n", lines) + "\n");
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
