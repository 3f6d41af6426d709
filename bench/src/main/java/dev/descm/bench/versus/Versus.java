package dev.descm.bench.versus;

import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Figure;
import dev.descm.bench.guest.DeclaredRow;
import dev.descm.bench.guest.ForkOrder;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.Deadline;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.WarmupMode;

/**
 * Times two sides in turns, and adds pairs of forks until each row is decided or the time is up.
 */
public final class Versus {
  /** The usual time limit gives each row this long, or so many pairs of whole iterations. */
  private static final double SECONDS_FOR_A_ROW = 60;

  private static final int PAIRS_FOR_A_ROW = 6;

  /** What the turns are. */
  public enum TurnLength {
    /** Short, unless that would change a row's meaning. */
    AUTO,
    SHORT,
    WHOLE
  }

  /**
   * What a user asked for.
   *
   * @param root below which the runs are recorded
   */
  public record Request(Side a, Side b, JmhOptions jmh, TurnLength turns, Goal goal, Path root) {}

  private final Request request;
  private final Scratch scratch;
  private final List<SideHost> hosts;
  private final List<Contest> contests;
  private final PairRecorder recorder;
  private final Harness.Listener listener;
  private final Deadline deadline;
  private final List<PairedTurns> played = new ArrayList<>();
  private PairedTurns.Quiet quiet = PairedTurns.Quiet.UNKNOWN;
  private int pairsStarted;

  private Versus(Request request, Scratch scratch, Harness.Listener listener, long started)
      throws IOException {
    this.request = request;
    this.scratch = scratch;
    this.listener = listener;
    this.hosts = hosts(request, scratch);
    CommonRows common = CommonRows.of(hosts.get(0), hosts.get(1), request.jmh);
    this.contests =
        common.rows().stream().map(row -> new Contest(row, whyWhole(row, request))).toList();
    this.deadline = new Deadline(started, limit(request, contests));
    this.recorder =
        new PairRecorder(List.of(request.a, request.b), contests, request.jmh, request.root);
    common.lacks().forEach(recorder::warn);
  }

  private static List<SideHost> hosts(Request request, Scratch scratch) throws IOException {
    CommandLineOptions jmh = request.jmh.parsed();
    if (jmh.getJvm().hasValue()
        || !jmh.getWarmupIncludes().isEmpty()
        || jmh.getWarmupMode().orElse(WarmupMode.INDI).isBulk()) {
      throw new InvalidInputException(
          "in place of JMH's -jvm use --java-a and --java-b; and -wm and -wmb cannot be used, since a fork takes turns with one row");
    }
    Path guest = GuestClasses.copyTo(scratch.path());
    return List.of(
        new SideHost(request.a, guest, scratch.path(), request.jmh.arguments()),
        new SideHost(request.b, guest, scratch.path(), request.jmh.arguments()));
  }

  /** The rows that would be timed. */
  public static List<String> rows(Request request, Consumer<String> notes) throws IOException {
    try (Scratch scratch = Scratch.in(temporaryFolder())) {
      List<SideHost> hosts = hosts(request, scratch);
      CommonRows common = CommonRows.of(hosts.get(0), hosts.get(1), request.jmh);
      common.lacks().forEach(notes);
      return common.rows().stream().map(CommonRows.Row::label).toList();
    }
  }

  /**
   * Returns the folders of A's run and of B's.
   *
   * @param started the {@link System#nanoTime} from which the time limit counts
   */
  public static List<Path> run(Request request, Harness.Listener listener, long started)
      throws IOException {
    try (FileChannel lock =
            FileChannel.open(
                temporaryFolder().resolve("jmh.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        Scratch scratch = Scratch.in(temporaryFolder())) {
      if (!Boolean.getBoolean("jmh.ignoreLock") && lock.tryLock() == null) {
        throw new InvalidInputException(
            "another JMH run is in progress on this machine; wait for it to end");
      }
      Versus versus = new Versus(request, scratch, listener, started);
      versus.playAll();
      return List.of(versus.recorder.folderOf(0), versus.recorder.folderOf(1));
    }
  }

  private static Path temporaryFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  private static String whyWhole(CommonRows.Row row, Request request) {
    CommandLineOptions jmh = request.jmh.parsed();
    String declared = row.a().whyWhole().isEmpty() ? row.b().whyWhole() : row.a().whyWhole();
    if (row.a().mode().equals(Mode.SingleShotTime.shortLabel())) {
      return declared;
    }
    boolean shapesIterations =
        jmh.getMeasurementIterations().hasValue()
            || jmh.getMeasurementTime().hasValue()
            || jmh.shouldDoGC().orElse(false)
            || request.jmh.hasProfilers();
    return switch (request.turns) {
      case SHORT -> "";
      case WHOLE -> "that was asked for";
      case AUTO -> shapesIterations ? "JMH was given -i, -r, -gc or -prof" : declared;
    };
  }

  private static double limit(Request request, List<Contest> contests) {
    if (!Double.isNaN(request.goal.limitSeconds())) {
      return request.goal.limitSeconds();
    }
    return request.jmh.fixesForks()
        ? Double.POSITIVE_INFINITY
        : contests.stream()
            .mapToDouble(
                contest -> Math.max(SECONDS_FOR_A_ROW, PAIRS_FOR_A_ROW * contest.leastSeconds()))
            .sum();
  }

  private void playAll() throws IOException {
    listener.note(
        contests.size()
            + (contests.size() == 1 ? " row" : " rows")
            + (Double.isFinite(deadline.limitSeconds())
                ? ", for at most " + Math.round(deadline.limitSeconds()) + " s"
                : "")
            + ", recorded in "
            + recorder.folderOf(0).getParent());
    recorder.saveSoFar(quiet);
    List<Contest> decided = List.of();
    for (Optional<Contest> next = nextBut(decided); next.isPresent(); next = nextBut(decided)) {
      listener.progress(
          Math.min(0.99, deadline.elapsed() / deadline.limitSeconds()), next.get().row().label());
      try {
        play(next.get());
      } catch (Deadline.Passed e) {
        break;
      }
      decided = decidedIn(recorder.saveSoFar(quiet));
    }
    for (Contest contest : contests) {
      if (contest.pairs().isEmpty() && !contest.hasFailed()) {
        String cost =
            contest.whyWhole().isEmpty()
                ? ""
                : ", which takes " + Math.round(contest.leastSeconds()) + " s in whole iterations";
        recorder.warn(
            "Not timed, since the time limit left too little for one pair of forks"
                + cost
                + ": "
                + contest.row().label()
                + ".");
      }
    }
    recorder.finish(quiet, decided);
    listener.progress(1, "");
  }

  /** The open row that has had the least time, among those for which another pair fits. */
  private Optional<Contest> nextBut(List<Contest> decided) {
    int mostPairs = request.jmh.parsed().getForkCount().orElse(Integer.MAX_VALUE);
    return contests.stream()
        .filter(contest -> !decided.contains(contest) && !contest.hasFailed())
        .filter(contest -> contest.pairs().size() < mostPairs)
        .filter(contest -> contest.leastSeconds() < deadline.left())
        .min(Comparator.comparingDouble(Contest::secondsSpent));
  }

  private List<Contest> decidedIn(List<Run> runs) {
    if (request.jmh.fixesForks()) {
      return List.of();
    }
    Set<Integer> decided =
        Comparison.of(runs.get(0), runs.get(1)).of(Figure.Kind.TIME).stream()
            .filter(change -> request.goal.isMetBy(change.ratio()))
            .map(change -> change.a().row().forkNumbers().get(0))
            .collect(Collectors.toSet());
    return contests.stream()
        .filter(
            contest -> contest.pairs().stream().anyMatch(pair -> decided.contains(pair.number())))
        .toList();
  }

  private void play(Contest contest) throws IOException, Deadline.Passed {
    double start = deadline.elapsed();
    int number = ++pairsStarted;
    int series = contest.series(number);
    Contest.Pair pair;
    try {
      pair = playPair(contest, number, series);
    } catch (SideFailure failure) {
      scratch.holdIfInterrupted();
      fail(contest, failure);
      return;
    }
    played.add(pair.turns());
    quiet = PairedTurns.Quiet.of(played);
    contest.add(
        pair,
        List.of(
            PairRecorder.result(hosts.get(0).results(series), pair.turns().a()),
            PairRecorder.result(hosts.get(1).results(series), pair.turns().b())),
        deadline.elapsed() - start);
    if (request.jmh.hasProfilers()) {
      for (SideHost host : hosts) {
        recorder.log(host.side(), host.log());
      }
    }
    if (request.turns == TurnLength.AUTO && contest.grows(quiet)) {
      contest.startAgainWhole("its calls slow down as they go on");
    }
  }

  private Contest.Pair playPair(Contest contest, int number, int series)
      throws IOException, SideFailure, Deadline.Passed {
    try (SideFork a = fork(hosts.get(0), contest, contest.row().a(), series);
        SideFork b = fork(hosts.get(1), contest, contest.row().b(), series)) {
      ForkPair pair = new ForkPair(a, b, deadline);
      double warmUp = request.jmh.fixesWarmUp() ? contest.row().a().warmUpSeconds() : 0;
      PairedTurns turns =
          contest.whyWhole().isEmpty() ? pair.playShort(warmUp, quiet) : pair.playWhole();
      if (a.threads().neverRest() || b.threads().neverRest()) {
        recorder.warn(
            "In "
                + contest.row().label()
                + ", "
                + (a.threads().neverRest() ? request.a : request.b)
                + " keeps threads running between its turns, which may slow the other side.");
      }
      return new Contest.Pair(number, turns, pair.isSettled());
    }
  }

  private SideFork fork(SideHost host, Contest contest, DeclaredRow row, int series)
      throws IOException {
    boolean isWhole = !contest.whyWhole().isEmpty();
    double patience =
        request
                .jmh
                .parsed()
                .getTimeout()
                .orElse(TimeValue.seconds(SideFork.USUAL_PATIENCE_SECONDS))
                .convertTo(TimeUnit.MILLISECONDS)
            / 1e3;
    return new SideFork(
        host,
        forTurns ->
            new ForkOrder(
                host.results(series).toString(),
                isWhole ? 0 : ForkPair.TURN_MILLIS,
                host.side().java().isPresent(),
                Stream.of(forTurns, contest.row().jvmOptions(), host.side().jvmOptions())
                    .flatMap(List::stream)
                    .toList(),
                row),
        deadline,
        patience + (isWhole ? row.warmUpSeconds() + row.measuredSeconds() : 0));
  }

  private void fail(Contest contest, SideFailure failure) throws IOException {
    Side side = failure.host().side();
    String log = failure.host().log();
    String text = contest.row().label() + " on " + side + ": " + failure.causeIn(log);
    contest.fail();
    recorder.fail(text);
    listener.note("failed: " + text + "; its log is " + recorder.log(side, log));
  }
}
