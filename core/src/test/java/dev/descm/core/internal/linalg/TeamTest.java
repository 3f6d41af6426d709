package dev.descm.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("another eigensolve would take the helpers away")
class TeamTest {
  private static final int ORDER = Team.LEAST_ORDER;

  @Test
  void runsEveryTaskOnceAndGivesNoTwoThreadsOneMember() {
    try (Team team = Team.of(8, ORDER)) {
      AtomicIntegerArray busy = new AtomicIntegerArray(team.size());
      for (int count = 0; count < 200; count++) {
        int[] runs = new int[count];
        team.run(
            count,
            (index, member) -> {
              assertThat(busy.getAndSet(member, 1)).isZero();
              runs[index]++;
              busy.set(member, 0);
            });
        assertThat(Arrays.stream(runs).allMatch(each -> each == 1)).isTrue();
      }
    }
  }

  @Test
  void passesOnAFailureAndGoesOnWorking() {
    try (Team team = Team.of(2, ORDER)) {
      assertThatThrownBy(
              () ->
                  team.run(
                      9,
                      (index, member) -> {
                        if (index == 8) {
                          throw new OutOfMemoryError("of task 8");
                        }
                      }))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessage("of task 8");
      AtomicInteger sum = new AtomicInteger();
      team.run(9, (index, member) -> sum.addAndGet(index));
      assertThat(sum).hasValue(36);
    }
  }

  @Test
  void hasHelpersOnlyWhileItsCallerIsAlone() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    try (Team team = Team.of(2, ORDER)) {
      assertThat(getsHelpWithin(team, 10_000)).isTrue();
      try (Team another = Team.of(1, ORDER)) {
        assertThat(getsHelpWithin(team, 50)).isFalse();
        assertThat(another.size()).isOne();
      }
      assertThat(getsHelpWithin(team, 10_000)).isTrue();
    }
  }

  @Test
  void leavesASmallMatrixToItsCaller() {
    try (Team team = Team.of(2, ORDER - 1)) {
      assertThat(getsHelpWithin(team, 50)).isFalse();
    }
  }

  private static boolean getsHelpWithin(Team team, int millis) {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    long end = System.nanoTime() + millis * 1_000_000L;
    while (seen.size() < 2 && System.nanoTime() < end) {
      team.run(
          16,
          (index, member) -> {
            seen.add(Thread.currentThread());
            LockSupport.parkNanos(10_000);
          });
    }
    return seen.size() > 1;
  }
}
