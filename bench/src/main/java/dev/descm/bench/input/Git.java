package dev.descm.bench.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The git repository that a folder is in. */
public record Git(Path folder) {
  /** What a command prints; empty if it fails, or there is no git. */
  public Optional<String> output(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.onExit().join().exitValue() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException noGit) {
      return Optional.empty();
    }
  }

  /** The full name of the commit that a revision stands for. */
  public Optional<String> commit(String revision) {
    return output("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}");
  }

  /** Whether the sources differ from the last commit. */
  public boolean hasEdits() {
    return !output("status", "--porcelain", "--", "*.java", "*pom.xml").orElse("").isEmpty();
  }
}
