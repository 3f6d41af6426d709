package dev.descm.bench.versus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.guest.Evidence;
import dev.descm.bench.guest.ForkOrder;
import dev.descm.bench.guest.Host;
import dev.descm.bench.guest.TurnProfiler;
import dev.descm.bench.guest.Words;
import dev.descm.bench.guest.Workers;
import dev.descm.bench.runner.Deadline;
import dev.descm.bench.timing.Probe;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;

/** descm's end of one fork, which waits in its {@link TurnProfiler} before each iteration. */
final class SideFork implements AutoCloseable {
  /**
   * For a JVM to start, and for a trial's setup or teardown, unless JMH's {@code -to} says
   * otherwise.
   */
  static final int USUAL_PATIENCE_SECONDS = 120;

  /**
   * Any other iteration has hung once it takes this long, and so many times as long as any before.
   */
  private static final double LEAST_PATIENCE_SECONDS = 10;

  private static final double SLOWEST_FACTOR = 10;
  private static final int POLL_MILLIS = 20;

  /** More calls than this in a turn would not fit its record, and need no more weight. */
  private static final long MOST_CALLS = 1_000_000_000;

  /** The probe's loops must stay apart from the readings of the clock around them. */
  private static final List<String> PROBE_OPTIONS =
      List.of(
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline," + Probe.class.getName() + "::*Loop");

  enum Stage {
    WARMUP,
    MEASUREMENT,
    ENDED
  }

  private final SideHost host;
  private final Deadline deadline;
  private final double patience;
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final String token = UUID.randomUUID().toString();
  private Socket socket = new Socket();
  private BufferedReader messages = new BufferedReader(Reader.nullReader());
  private OtherThreads threads = new OtherThreads(0);
  private Stage stage = Stage.WARMUP;
  private double longestTurnSeconds;
  private long compilerMillis;

  /**
   * Starts the fork.
   *
   * @param patience the seconds that it may take over its first and its last iteration
   */
  SideFork(
      SideHost host,
      Function<List<String>, ForkOrder> withOptions,
      Deadline deadline,
      double patience)
      throws IOException {
    this.host = host;
    this.deadline = deadline;
    this.patience = patience;
    List<String> options = new ArrayList<>(PROBE_OPTIONS);
    options.add("-D" + Evidence.CLASSES + "=" + GuestClasses.ownClasses().toUri());
    options.add("-D" + TurnProfiler.PORT + "=" + server.getLocalPort());
    options.add("-D" + TurnProfiler.TOKEN + "=" + token);
    host.startFork(withOptions.apply(options));
  }

  /** Whether a JVM option is one of those that a fork gets only to take turns. */
  static boolean isForTurns(String option) {
    return PROBE_OPTIONS.contains(option)
        || option.startsWith("-Ddescm.versus.")
        || option.equals("-Djmh.executor=CUSTOM")
        || option.endsWith("=" + Workers.class.getName());
  }

  /** Waits until it stands before its first iteration. */
  void awaitStart() throws IOException, SideFailure, Deadline.Passed {
    double asked = deadline.elapsed();
    server.setSoTimeout(POLL_MILLIS);
    for (List<String> greeting = List.of(); !greeting.contains(token); ) {
      requireTime(asked, patience);
      if (host.hasAnswered()) {
        throw SideFailure.ended(host);
      }
      try {
        Socket accepted = server.accept();
        socket.close();
        socket = accepted;
      } catch (SocketTimeoutException notYet) {
        continue;
      }
      socket.setTcpNoDelay(true);
      messages = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      greeting = next(patience);
      threads =
          greeting.contains(token) ? new OtherThreads(Long.parseLong(greeting.get(1))) : threads;
    }
    awaitNextStage();
  }

  Stage stage() {
    return stage;
  }

  /**
   * Lets it run one iteration, on a core as quiet as this if one comes soon. So many more of its
   * stage are to follow.
   */
  void go(int toFollow, QuietCore quiet) throws SideFailure {
    try {
      socket.getOutputStream().write(Words.line(List.of(toFollow, quiet.encode())).getBytes(UTF_8));
    } catch (IOException ended) {
      throw SideFailure.ended(host);
    }
  }

  /**
   * Waits for that iteration, and then until the fork stands before its next or has ended.
   *
   * @param isRoutine false if it may hold a trial's teardown, or be longer than those before
   */
  Turn awaitTurn(boolean isRoutine) throws IOException, SideFailure, Deadline.Passed {
    double asked = deadline.elapsed();
    double usual = Math.max(LEAST_PATIENCE_SECONDS, SLOWEST_FACTOR * longestTurnSeconds);
    List<String> words =
        next(isRoutine ? usual : Math.max(patience, SLOWEST_FACTOR * longestTurnSeconds));
    if (words.isEmpty()) {
      throw SideFailure.ended(host);
    }
    longestTurnSeconds = Math.max(longestTurnSeconds, deadline.elapsed() - asked);
    awaitNextStage();
    return turnIn(words);
  }

  private Turn turnIn(List<String> words) {
    Iterator<String> fields = words.listIterator(1);
    double nanosPerCall = Double.parseDouble(fields.next());
    double counted = Math.min(MOST_CALLS, Long.parseLong(fields.next()));
    // Threads that outnumber the cores wait for each other, which is part of their time.
    boolean isCrowded =
        Integer.parseInt(fields.next()) > Runtime.getRuntime().availableProcessors();
    boolean collected = Boolean.parseBoolean(fields.next());
    compilerMillis = Long.parseLong(fields.next());
    Probe before = new Probe(Long.parseLong(fields.next()), Long.parseLong(fields.next()));
    Probe after = new Probe(Long.parseLong(fields.next()), Long.parseLong(fields.next()));
    // The score of a group is no mean over its calls, so their count can overstate the turn's
    // length.
    int calls =
        (int)
            Math.max(1, Math.min(counted, Math.ceil(Long.parseLong(fields.next()) / nanosPerCall)));
    long nanos = Math.round(nanosPerCall * calls);
    long absent = isCrowded ? 0 : Math.round(nanos * Double.parseDouble(fields.next()));
    return new Turn(
        calls, List.of(new Turn.Laps(1, nanos, 0, 0)), absent, collected, before, after);
  }

  private void awaitNextStage() throws IOException, SideFailure, Deadline.Passed {
    List<String> ready = next(patience);
    if (!ready.isEmpty()) {
      stage = Stage.valueOf(ready.get(1));
      return;
    }
    // The host now writes the results, which must not fall in the other side's turn.
    if (!host.answer(patience).equals(List.of(Host.DONE))) {
      throw SideFailure.ended(host);
    }
    stage = Stage.ENDED;
  }

  /** No words if the fork has ended. */
  private List<String> next(double seconds) throws IOException, SideFailure, Deadline.Passed {
    double asked = deadline.elapsed();
    while (true) {
      requireTime(asked, seconds);
      double wait = Math.min(asked + seconds - deadline.elapsed(), deadline.leftWithOvertime());
      socket.setSoTimeout((int) Math.max(1, Math.ceil(1e3 * wait)));
      try {
        return Words.in(Objects.requireNonNullElse(messages.readLine(), ""));
      } catch (SocketTimeoutException late) {
        // The next round says whose fault that is.
      } catch (IOException reset) {
        return List.of();
      }
    }
  }

  /**
   * A fork that is still silent at the time limit has hung, if any ordinary one would have
   * answered.
   */
  private void requireTime(double asked, double seconds) throws SideFailure, Deadline.Passed {
    double waited = deadline.elapsed() - asked;
    boolean isOver = deadline.leftWithOvertime() <= 0;
    if (waited >= seconds
        || (isOver
            && waited > Math.max(LEAST_PATIENCE_SECONDS, SLOWEST_FACTOR * longestTurnSeconds))) {
      throw SideFailure.silent(host, waited);
    }
    if (isOver) {
      throw new Deadline.Passed();
    }
  }

  /** The time of all its finished compilations so far. */
  long compilerMillis() {
    return compilerMillis;
  }

  OtherThreads threads() {
    return threads;
  }

  @Override
  public void close() throws IOException {
    socket.close();
    server.close();
    host.awaitNoFork();
  }
}
