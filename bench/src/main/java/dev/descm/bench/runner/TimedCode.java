package dev.descm.bench.runner;

import dev.descm.bench.trials.Trial;
import dev.descm.core.Solver;
import dev.descm.nativeconfig.NativeLapack;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Tells versions of the timed code apart. A commit also changes with every page of the manual. */
public final class TimedCode {
  private static final Pattern TIMED_CLASS =
      Pattern.compile(
          "dev/descm/(core|nativeconfig|bench/(suites|trials|peers|timing))/.*\\.class");

  /** The suites keep their parts of the report beside them. */
  private static final Pattern REPORTING_CLASS = Pattern.compile(".*/suites/\\w*Section\\b.*");

  private TimedCode() {}

  /** A checksum of the classes that forks time, and of those that time them. */
  static String digest() throws IOException {
    Map<String, byte[]> classes = new TreeMap<>();
    for (Class<?> member : List.of(Solver.class, NativeLapack.class, Trial.class)) {
      Path place = placeOf(member);
      if (Files.isDirectory(place)) {
        collect(place, classes);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(place)) {
          collect(jar.getPath("/"), classes);
        }
      }
    }
    CRC32 checksum = new CRC32();
    classes.values().forEach(checksum::update);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** The jar or the folder that a class comes from. */
  public static Path placeOf(Class<?> member) throws IOException {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot find the classes of descm", e);
    }
  }

  private static void collect(Path root, Map<String, byte[]> classes) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (TIMED_CLASS.matcher(name).matches() && !REPORTING_CLASS.matcher(name).matches()) {
          classes.put(name, Files.readAllBytes(file));
        }
      }
    }
  }
}
