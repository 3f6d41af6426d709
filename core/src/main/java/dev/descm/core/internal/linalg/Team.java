package dev.descm.core.internal.linalg;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one eigensolve: the caller, and helpers that spin between its rounds of tasks, as
 * those of a BLAS do. A round lasts only microseconds, which is too short for a thread to sleep.
 *
 * <p>Helpers work only while the caller is the one eigensolve in the JVM that is large enough to
 * have them. No round waits for a helper to come, and tasks must give the same result on any
 * member.
 */
public final class Team implements AutoCloseable {
  /** Below this order an eigensolve is over before a helper has woken and repaid its cost. */
  public static final int LEAST_ORDER = 200;

  /** A thread that has spun for some microseconds offers its core to the one that it waits for. */
  private static final int SPINS_BEFORE_YIELDING = 500;

  /** Keeps the members' counters in different cache lines. */
  private static final int COUNTER_SPACING = 32;

  private static final AtomicInteger CALLERS = new AtomicInteger();

  private static final Team ALONE = new Team(1);

  /** One of a round's tasks. */
  @FunctionalInterface
  public interface Task {
    /**
     * The member, from 0 for the caller up to the team's size, tells which scratch space is free.
     */
    void run(int index, int member);
  }

  private final int size;
  private int helpers;
  private volatile @Nullable Round round;

  /** Helpers stay for as long as this is the shift that they came for. */
  private volatile int shift;

  private Team(int size) {
    this.size = size;
  }

  /** A team for a matrix of this order, which the caller must close. */
  public static Team of(int threads, int order) {
    if (order < LEAST_ORDER) {
      return ALONE;
    }
    CALLERS.incrementAndGet();
    return new Team(Math.max(1, Math.min(threads, Runtime.getRuntime().availableProcessors())));
  }

  /** The most threads that may work at once. */
  public int size() {
    return size;
  }

  /** Runs tasks 0 to {@code count - 1}. None is still running when this returns or throws. */
  public void run(int count, Task task) {
    if (size == 1 || count == 1 || !gather()) {
      for (int index = 0; index < count; index++) {
        task.run(index, 0);
      }
      return;
    }
    Round current = new Round(count, task, size);
    round = current;
    current.work(0);
    for (int spins = 0; current.unfinished.get() > 0; spins++) {
      pause(spins);
    }
    if (current.failure instanceof Error error) {
      throw error;
    }
    if (current.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** One turn of a loop that waits for another member, after so many earlier turns. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
  public static void pause(int spins) {
    if (spins < SPINS_BEFORE_YIELDING) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  /** Asks again in each round, since a helper may still have been leaving the last eigensolve. */
  private boolean gather() {
    if (CALLERS.get() > 1) {
      dismiss();
      return false;
    }
    int current = shift;
    while (helpers < size - 1) {
      int member = helpers + 1;
      if (!HelperThreads.offer(() -> help(member, current))) {
        break;
      }
      helpers++;
    }
    return helpers > 0;
  }

  private void help(int member, int ownShift) {
    Round done = null;
    for (int spins = 0; ; spins++) {
      // In this order, so that a dismissed helper cannot share a round with its successor.
      Round current = round;
      if (shift != ownShift) {
        return;
      }
      if (current != null && current != done) {
        current.work(member);
        done = current;
        spins = 0;
      }
      pause(spins);
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the caller writes.
  private void dismiss() {
    if (helpers > 0) {
      helpers = 0;
      shift++;
    }
  }

  @Override
  public void close() {
    if (this != ALONE) {
      dismiss();
      CALLERS.decrementAndGet();
    }
  }

  /**
   * Each member starts on its own share of the tasks, whose data its cache may hold from the round
   * before, and then helps with the others' shares.
   */
  private static final class Round {
    private final int count;
    private final Task task;
    private final int shares;
    private final AtomicIntegerArray taken;
    final AtomicInteger unfinished;
    volatile @Nullable Throwable failure;

    Round(int count, Task task, int members) {
      this.count = count;
      this.task = task;
      this.shares = Math.min(count, members);
      this.taken = new AtomicIntegerArray((shares + 1) * COUNTER_SPACING);
      this.unfinished = new AtomicInteger(count);
    }

    void work(int member) {
      int done = 0;
      for (int turn = 0; turn < shares; turn++) {
        int share = (member + turn) % shares;
        int end = first(share + 1);
        for (int index = take(share); index < end; index = take(share)) {
          try {
            task.run(index, member);
          } catch (RuntimeException | Error e) {
            failure = e;
          }
          done++;
        }
      }
      unfinished.addAndGet(-done);
    }

    private int take(int share) {
      return first(share) + taken.getAndIncrement((share + 1) * COUNTER_SPACING);
    }

    private int first(int share) {
      return (int) ((long) count * share / shares);
    }
  }
}
