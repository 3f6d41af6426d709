package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The files that Linux has mapped into this process. Other systems report none. */
final class ProcessMaps {
  private ProcessMaps() {}

  static boolean mentions(String fileName) {
    return read().contains(fileName);
  }

  static Optional<String> fileAt(long address) {
    for (String line : read().lines().toList()) {
      int dash = line.indexOf('-');
      long start = Long.parseUnsignedLong(line.substring(0, dash), 16);
      long end = Long.parseUnsignedLong(line.substring(dash + 1, line.indexOf(' ')), 16);
      if (start <= address && address < end && line.indexOf('/') > 0) {
        // Another process that unpacks the same library may have replaced the file since.
        return Optional.of(line.substring(line.indexOf('/')).replaceFirst(" \\(deleted\\)$", ""));
      }
    }
    return Optional.empty();
  }

  private static String read() {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/self/maps")), UTF_8);
    } catch (IOException notLinux) {
      return "";
    }
  }
}
