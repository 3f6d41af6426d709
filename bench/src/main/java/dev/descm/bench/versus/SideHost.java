package dev.descm.bench.versus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.guest.DeclaredRow;
import dev.descm.bench.guest.ForkOrder;
import dev.descm.bench.guest.Host;
import dev.descm.bench.guest.Words;
import dev.descm.bench.runner.RunFolder;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Interruption;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** descm's end of the {@link Host} process that runs one side's JMH. */
final class SideHost {
  /** It works between the turns of the forks, and must take little from them. */
  private static final List<String> LIGHT = List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData");

  /** Of a log that is longer, the end is kept. */
  private static final int MOST_LOG_BYTES = 1 << 20;

  private static final double LISTING_SECONDS = 60;

  /** A fork that descm has hung up on needs this long at most, to say where it was and to end. */
  private static final double ENDING_SECONDS = 3;

  private final Side side;
  private final Path folder;
  private final Path log;
  private final Process process;
  private final BlockingQueue<List<String>> answers = new LinkedBlockingQueue<>();
  private long logStart;
  private boolean owesAnswer;

  /** With a temporary folder of its own, it also has a lock of JMH's of its own. */
  SideHost(Side side, Path guestClasses, Path scratch, List<String> jmhArguments)
      throws IOException {
    this.side = side;
    this.folder = Files.createDirectory(scratch.resolve(side.letter()));
    this.log = folder.resolve(RunFolder.LOG_FILE);
    List<String> command = new ArrayList<>(List.of(side.javaProgram().toString()));
    command.addAll(LIGHT);
    // JMH reads these when it builds a fork's command line.
    side.jvmOptions().stream().filter(option -> option.startsWith("-Djmh.")).forEach(command::add);
    command.add("-Djava.io.tmpdir=" + folder);
    command.addAll(
        List.of("-cp", guestClasses + File.pathSeparator + side.classPath(), Host.class.getName()));
    command.addAll(jmhArguments);
    this.process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try {
      new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))
          .lines()
          .map(Words::in)
          .filter(words -> !words.isEmpty())
          .forEach(answers::add);
    } catch (UncheckedIOException closed) {
      // The process has been ended.
    }
    answers.add(List.of(Host.FAILED));
  }

  Side side() {
    return side;
  }

  /** Where the results of one series of forks go. */
  Path results(int series) {
    return folder.resolve(series + ".json");
  }

  /** With {@code all}, whatever the user's patterns say. */
  List<DeclaredRow> rows(boolean all) throws IOException {
    send(List.of(all ? Host.LIST_ALL : Host.LIST));
    List<DeclaredRow> rows = new ArrayList<>();
    List<String> answer = answer(LISTING_SECONDS);
    for (; !answer.isEmpty() && answer.get(0).equals(Host.ROW); answer = answer(LISTING_SECONDS)) {
      rows.add(DeclaredRow.of(answer.subList(1, answer.size())));
    }
    if (!answer.equals(List.of(Host.DONE))) {
      throw new InvalidInputException(side + " " + whyUnlisted(log()));
    }
    return rows;
  }

  private static String whyUnlisted(String log) {
    if (log.contains("UnsupportedClassVersionError")) {
      return "needs a later JDK: 17 at least, and one that can run its classes";
    }
    if (log.contains("NoClassDefFoundError: org/openjdk/jmh")) {
      return "has no JMH on its class path, or one before 1.26; name a jar that holds JMH too, or add jmh-core and its dependencies";
    }
    return log.contains("META-INF/BenchmarkList")
        ? "holds no benchmarks; JMH's annotation processor did not write META-INF/BenchmarkList"
        : "cannot list its benchmarks: "
            + log.lines()
                .filter(line -> line.matches("\\S.*(Exception|Error).*"))
                .findFirst()
                .orElse("its java gave no answer");
  }

  void startFork(ForkOrder order) throws IOException {
    logStart = Files.size(log);
    send(Stream.concat(Stream.of(Host.FORK), order.words().stream()).toList());
  }

  private void send(List<String> words) {
    owesAnswer = true;
    try {
      process.getOutputStream().write(Words.line(words).getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException ended) {
      answers.add(List.of(Host.FAILED));
    }
  }

  /** Whether the last command has been answered, or the process has ended. */
  boolean hasAnswered() {
    return !answers.isEmpty();
  }

  /** No words if none came in time. */
  List<String> answer(double seconds) {
    try {
      List<String> words = answers.poll((long) (1e3 * seconds), TimeUnit.MILLISECONDS);
      owesAnswer &= words == null;
      return words == null ? List.of() : words;
    } catch (InterruptedException e) {
      throw Interruption.cancellation();
    }
  }

  /** Sees to it that no fork is left, and that the host is ready for another. */
  void awaitNoFork() {
    if (owesAnswer && answer(ENDING_SECONDS).isEmpty()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      answer(ENDING_SECONDS);
    }
  }

  /** What JMH and the latest fork printed. */
  String log() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      long from = Math.max(logStart, file.length() - MOST_LOG_BYTES);
      byte[] end = new byte[(int) (file.length() - from)];
      file.seek(from);
      file.readFully(end);
      return new String(end, UTF_8);
    }
  }
}
