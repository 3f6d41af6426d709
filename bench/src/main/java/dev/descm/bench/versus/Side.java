package dev.descm.bench.versus;

import dev.descm.bench.runner.JvmOptions;
import dev.descm.core.error.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the two things that are compared.
 *
 * @param letter A or B
 * @param label what the user called it
 * @param isDescm whether its benchmarks are descm's suites
 * @param commit that it was built from, or {@code unknown}
 * @param java the program, if the user chose one
 */
public record Side(
    String letter,
    String label,
    String classPath,
    boolean isDescm,
    String commit,
    Optional<Path> java,
    List<String> jvmOptions) {
  private static final String UNKNOWN = "unknown";
  private static final int COMMIT_LENGTH = 12;

  /**
   * Finds a side, and builds it if it is a revision.
   *
   * @param text a class path, an unpacked descm or a git revision
   * @param java a JDK's folder or its program; null for the one that runs descm
   */
  public static Side of(
      String letter, String text, @Nullable String java, String options, Consumer<String> notes)
      throws IOException {
    Optional<Path> program = Optional.ofNullable(java).map(given -> program(letter, given));
    List<String> entries = List.of(text.split(File.pathSeparator, -1));
    String classPath = text;
    String commit = UNKNOWN;
    boolean isDescm = true;
    if (isDescm(Path.of(entries.get(0)))) {
      classPath = jarOf(Path.of(entries.get(0))).toString();
    } else if (entries.stream().anyMatch(Side::exists)) {
      isDescm = false;
    } else {
      Revision revision = Revision.of(letter, text, notes);
      commit = revision.commit().substring(0, COMMIT_LENGTH);
      classPath = jarOf(revision.built(notes)).toString();
    }
    return new Side(letter, text, classPath, isDescm, commit, program, JvmOptions.in(options));
  }

  private static boolean exists(String entry) {
    return !entry.isEmpty() && Files.exists(Path.of(entry.replaceFirst("\\*$", "")));
  }

  private static boolean isDescm(Path folder) {
    return Files.isRegularFile(jarOf(folder));
  }

  private static Path jarOf(Path unpacked) {
    return unpacked.resolve("lib").resolve("descm.jar");
  }

  private static Path program(String letter, String given) {
    return Stream.of(given, given + "/bin/java", given + "/bin/java.exe")
        .map(Path::of)
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no java at "
                        + given
                        + " for side "
                        + letter
                        + "; name a JDK's folder, or its bin/java"));
  }

  /** Its label, with the JDK and the options that the user chose for it. */
  String description() {
    String jdk =
        java.map(
                program ->
                    " on "
                        + program
                            .toString()
                            .replaceFirst("[/\\\\]+bin.java(\\.exe)?$", "")
                            .replaceFirst(".*[/\\\\]", ""))
            .orElse("");
    return label + jdk + (jvmOptions.isEmpty() ? "" : " with " + String.join(" ", jvmOptions));
  }

  Path javaProgram() {
    return java.orElse(Path.of(System.getProperty("java.home"), "bin", "java")).toAbsolutePath();
  }

  @Override
  public String toString() {
    return "side " + letter + " (" + label + ")";
  }
}
