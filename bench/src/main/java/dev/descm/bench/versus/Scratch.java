package dev.descm.bench.versus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A temporary folder for the processes that descm starts. Both it and they are gone when it is
 * closed, and also when descm is interrupted.
 */
final class Scratch implements AutoCloseable {
  private final Path path;
  private final Thread onInterrupt = new Thread(this::interrupted);
  private volatile boolean isInterrupted;

  private Scratch(Path path) {
    this.path = path;
  }

  static Scratch in(Path parent) throws IOException {
    Scratch scratch = new Scratch(Files.createTempDirectory(parent, "descm-").toAbsolutePath());
    Runtime.getRuntime().addShutdownHook(scratch.onInterrupt);
    return scratch;
  }

  Path path() {
    return path;
  }

  private void interrupted() {
    isInterrupted = true;
    try {
      clear();
    } catch (IOException | UncheckedIOException e) {
      // Nothing more can be done, and the folder is a temporary one.
    }
  }

  /**
   * Never returns while the JVM is halting, since a process that was ended for that has not failed.
   */
  void holdIfInterrupted() {
    // Ctrl-C reaches the other processes a moment before the hook runs.
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    while (isInterrupted) {
      LockSupport.park();
    }
  }

  private void clear() throws IOException {
    List<ProcessHandle> started = ProcessHandle.current().descendants().toList();
    started.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.current().children().forEach(child -> child.onExit().join());
    delete(path);
  }

  static void delete(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    holdIfInterrupted();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
    clear();
  }
}
