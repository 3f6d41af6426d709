package dev.descm.bench.versus;

import dev.descm.bench.guest.Host;
import dev.descm.bench.runner.TimedCode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The classes that a side's JVMs get from descm, and no others. */
final class GuestClasses {
  private GuestClasses() {}

  /** Where descm's benchmark classes are, as a jar or a folder. */
  static Path ownClasses() throws IOException {
    return TimedCode.placeOf(Host.class);
  }

  /** Copies them to an entry for a class path, in this folder. */
  static Path copyTo(Path folder) throws IOException {
    Path entry = folder.resolve("guest");
    if (Files.isDirectory(ownClasses())) {
      copy(ownClasses(), entry);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(ownClasses())) {
        copy(jar.getPath("/"), entry);
      }
    }
    return entry;
  }

  private static void copy(Path from, Path to) throws IOException {
    String guest = Host.class.getPackageName().replace('.', '/');
    Path target = Files.createDirectories(to.resolve(guest));
    try (Stream<Path> classes = Files.list(from.resolve(guest))) {
      for (Path file : classes.toList()) {
        Files.copy(file, target.resolve(String.valueOf(file.getFileName())));
      }
    }
  }
}
