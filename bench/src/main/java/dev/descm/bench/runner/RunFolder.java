package dev.descm.bench.runner;

import dev.descm.nativeconfig.AtomicFile;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.Folders;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A new folder for a run, whose files are written whole and with nothing private in them. */
public final class RunFolder {
  /** JMH's console, where profilers and stack traces go. */
  public static final String LOG_FILE = "jmh.log";

  private final Redaction redaction = Redaction.forThisUser();
  private final String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final Path path;

  /** Creates {@code MACHINE/TIME} below the root. */
  public RunFolder(Path root) throws IOException {
    String machine =
        Cpu.model()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\((r|tm)\\)|family |model ", "")
            .replaceAll("[^a-z0-9]+", "-");
    path = claim(root.resolve(machine.replaceAll("^-|-$", "")), started.replace(":", ""));
  }

  /** Creating a folder fails if it exists, which is what keeps two runs apart. */
  private static Path claim(Path parent, String name) throws IOException {
    Folders.create(parent);
    Path folder = parent.resolve(name);
    for (int attempt = 2; ; attempt++) {
      try {
        return Files.createDirectory(folder);
      } catch (FileAlreadyExistsException taken) {
        folder = parent.resolve(name + "-" + attempt);
      }
    }
  }

  public Path path() {
    return path;
  }

  public String started() {
    return started;
  }

  public void write(String name, String text) throws IOException {
    AtomicFile.write(path.resolve(name), redaction.apply(text));
  }
}
