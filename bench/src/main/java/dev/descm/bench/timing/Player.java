package dev.descm.bench.timing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workload that takes turns with others, and what is known of its pace. */
public final class Player {
  /** Short beside a machine's changes of speed, and long beside refilling its caches. */
  public static final double TURN_NANOS = 2e6;

  private static final double SLOW_NANOS = 5e6;

  /** Keeps a first estimate that is far too low from making one endless turn. */
  private static final int MOST_CALLS = 20_000;

  /** A first call this long needs no more warm-up, if the compiler was idle for most of it. */
  private static final double LONG_CALL_NANOS = 100e6;

  private static final double MOST_COMPILING = 0.2;

  /**
   * A fork has time for only a few slow calls, which is too few laps of their short phases. So
   * those are repeated before each such call, for this share of its time.
   */
  private static final double REHEARSAL_SHARE = 0.1;

  private static final int MOST_REHEARSALS = 32;

  /** The threads that a call works on. */
  public enum Threading {
    ONE,
    SEVERAL,
    /** Several that spin afterwards, as those of a BLAS do while they wait for more work. */
    SPINNING
  }

  private final Workload workload;
  private final String block;
  private final Threading threading;
  private final Machine machine;
  private final Stopwatch watch;
  private final Stopwatch rehearsalWatch;
  private final Stopwatch unread;
  private double bestPace = Double.POSITIVE_INFINITY;
  private long callsMade;
  private boolean warmedByFirstCall;

  Player(Workload workload, String block, Threading threading, Machine machine) {
    this.workload = workload;
    this.block = block;
    this.threading = threading;
    this.machine = machine;
    this.watch = new Stopwatch(workload.phases(), machine);
    this.rehearsalWatch = new Stopwatch(workload.phases(), machine);
    this.unread = new Stopwatch(workload.phases(), machine);
  }

  /**
   * Makes a first call and checks its answer.
   *
   * @param block players of one block are compared with each other, so their turns stay together
   */
  public static Player checked(Workload workload, String block, Threading threading) {
    Player player = new Player(workload, block, threading, ThisMachine.INSTANCE);
    Background.Compiling before = Background.compiling();
    player.takeTurn();
    player.warmedByFirstCall =
        player.bestPace > LONG_CALL_NANOS
            && Background.compiling().since(before) < MOST_COMPILING * player.bestPace;
    workload.check();
    return player;
  }

  /** Checks the answer of the latest turn, which may have come from newly compiled code. */
  public void checkAgain() {
    workload.check();
  }

  /** Refills the caches that the others emptied, and then makes calls that are timed. */
  public Turn takeTurn() {
    if (!isSlow()) {
      workload.refill(unread);
    }
    int rehearsals = workload.rehearsal().map(this::warm).orElse(0);
    int calls = (int) Math.max(1, Math.min(MOST_CALLS, Math.round(TURN_NANOS / bestPace)));
    Turn turn =
        threading == Threading.ONE ? onOneThread(calls, rehearsals) : onSeveralThreads(calls);
    bestPace = Math.min(bestPace, (double) (turn.nanos() - turn.waited()) / calls);
    callsMade += calls + 1;
    return turn;
  }

  /** Runs the short phases untimed, and returns how often to repeat them with the clock on. */
  private int warm(Workload rehearsal) {
    rehearsal.run(1, unread);
    long start = machine.nanoTime();
    rehearsal.run(1, unread);
    double fitting = REHEARSAL_SHARE * bestPace / Math.max(1, machine.nanoTime() - start);
    return isSlow() ? (int) Math.min(MOST_REHEARSALS, fitting) : 0;
  }

  private Turn onOneThread(int calls, int rehearsals) {
    Probe before = machine.probe();
    long collections = machine.collections();
    long onCore = machine.onCore();
    long waited = machine.waited();
    long start = machine.nanoTime();
    rehearsalWatch.reset();
    if (rehearsals > 0) {
      workload.rehearsal().orElseThrow().run(rehearsals, rehearsalWatch);
    }
    watch.reset();
    workload.run(calls, watch);
    long elapsed = machine.nanoTime() - start;
    waited = machine.waited() - waited;
    onCore = machine.onCore() - onCore;
    boolean collected = machine.collections() > collections;
    Probe after = machine.probe();
    List<Turn.Laps> own = watch.read();
    List<Turn.Laps> rehearsed = rehearsalWatch.read();
    // The thread's own clock also shows what a hypervisor took, but it stops for a collection too.
    long offCore = collected ? waited : elapsed - onCore;
    long known = Stream.concat(own.stream(), rehearsed.stream()).mapToLong(Turn.Laps::waited).sum();
    List<Turn.Laps> phases =
        IntStream.range(0, own.size())
            .mapToObj(i -> own.get(i).averagedWith(rehearsed.get(i)))
            .toList();
    return new Turn(calls, phases, Math.max(0, offCore - known), collected, before, after);
  }

  /** One thread's waits say little of how long the call was held up, so none is taken off. */
  private Turn onSeveralThreads(int calls) {
    long waited = machine.waitedByAllThreads();
    Probe before = machine.probe();
    long collections = machine.collections();
    watch.reset();
    workload.run(calls, watch);
    boolean collected = machine.collections() > collections;
    long absent = Math.max(0, machine.waitedByAllThreads() - waited);
    if (threading == Threading.SPINNING) {
      Background.awaitIdleThreads();
    }
    List<Turn.Laps> phases =
        watch.read().stream()
            .map(laps -> new Turn.Laps(laps.count(), laps.nanos(), 0, laps.bytes()))
            .toList();
    return new Turn(calls, phases, absent, collected, before, machine.probe());
  }

  /** The least time for a call in any turn so far. Noise only ever slows a call down. */
  double bestPace() {
    return bestPace;
  }

  double nanosPerTurn() {
    return Double.isInfinite(bestPace) ? TURN_NANOS : Math.max(TURN_NANOS, bestPace);
  }

  long callsMade() {
    return callsMade;
  }

  /** Whether a call is so long that what it finds in the caches, or uncompiled, hardly counts. */
  boolean isSlow() {
    return bestPace > SLOW_NANOS;
  }

  boolean isWarmedByFirstCall() {
    return warmedByFirstCall;
  }

  String block() {
    return block;
  }

  Optional<Player> rehearsal() {
    return workload.rehearsal().map(part -> new Player(part, block, Threading.ONE, machine));
  }
}
