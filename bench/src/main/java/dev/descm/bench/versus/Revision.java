package dev.descm.bench.versus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.input.Git;
import dev.descm.bench.runner.Environment;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Folders;
import dev.descm.nativeconfig.UserDirectories;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A commit of descm, built in the cache so that the working tree stays as it is. */
record Revision(Git git, String commit) {
  /** A build takes about 60 MB, so one that has not been used for so long is deleted. */
  private static final Duration LIFETIME = Duration.ofDays(30);

  private static final String LAUNCHER = "cli/src/dist/bin/descm";

  static Revision of(String letter, String text, Consumer<String> notes) {
    Git here = new Git(Path.of("."));
    Git git =
        Stream.concat(
                here.output("rev-parse", "--show-toplevel").map(Path::of).stream(),
                Environment.checkout().stream())
            .filter(root -> Files.exists(root.resolve(LAUNCHER)))
            .findFirst()
            .map(Git::new)
            .orElseThrow(() -> unknown(letter, text, "a git revision needs a checkout of descm"));
    String commit =
        git.commit(text)
            .orElseThrow(() -> unknown(letter, text, "it is no revision of " + git.folder()));
    if (git.commit("HEAD").equals(Optional.of(commit)) && git.hasEdits()) {
      notes.accept("side " + letter + " is the last commit, without your uncommitted changes");
    }
    return new Revision(git, commit);
  }

  private static InvalidInputException unknown(String letter, String text, String ofGit) {
    return new InvalidInputException(
        "side "
            + letter
            + ": there is no file "
            + text
            + ", and "
            + ofGit
            + "; name a JMH jar or class path, an unpacked descm, or a revision");
  }

  /** The unpacked descm, which appears in the cache whole or not at all. */
  Path built(Consumer<String> notes) throws IOException {
    Path builds = UserDirectories.cache().resolve("builds");
    Path unpacked = builds.resolve(commit);
    if (!Files.isDirectory(unpacked)) {
      notes.accept("building " + commit + " in " + builds);
      Folders.create(builds);
      deleteUnused(builds);
      try (Scratch work = Scratch.in(builds)) {
        Path made = build(work.path(), builds.resolve(commit + ".log"));
        try {
          Files.move(made, unpacked, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          // Another descm may have built it meanwhile.
          if (!Files.isDirectory(unpacked)) {
            throw e;
          }
        }
      }
    }
    Files.setLastModifiedTime(unpacked, FileTime.from(Instant.now()));
    return unpacked;
  }

  private Path build(Path work, Path log) throws IOException {
    Path source = work.resolve("source").toAbsolutePath();
    if (git.output("clone", "--quiet", "--shared", "--no-checkout", ".", source.toString())
            .isEmpty()
        || new Git(source).output("checkout", "--quiet", "--detach", commit).isEmpty()) {
      throw new IOException("git cannot check out " + commit + " in " + source);
    }
    String maven = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    Process build;
    try {
      build =
          new ProcessBuilder(maven, "-B", "-Dquick", "-Dmaven.test.skip", "package")
              .directory(source.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new InvalidInputException(
          "building a revision needs Maven 3.8 or later; install it (" + e.getMessage() + ")");
    }
    build.getOutputStream().close();
    Path made = source.resolve("cli/target/unpacked/unpacked");
    if (build.onExit().join().exitValue() != 0 || !Files.isDirectory(made)) {
      String cause =
          new String(Files.readAllBytes(log), UTF_8)
              .lines()
              .filter(line -> line.matches("\\[ERROR] .*\\w[.:].*"))
              .findFirst()
              .orElse("it made no descm");
      throw new IllegalStateException(
          "the build of " + commit + " failed: " + cause + "; see " + log);
    }
    Files.delete(log);
    return made;
  }

  private static void deleteUnused(Path builds) throws IOException {
    try (Stream<Path> all = Files.list(builds)) {
      for (Path build : all.toList()) {
        if (Files.getLastModifiedTime(build).toInstant().plus(LIFETIME).isBefore(Instant.now())) {
          Scratch.delete(build);
        }
      }
    }
  }
}
