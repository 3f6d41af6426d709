package dev.descm.bench.timing;

import dev.descm.bench.timing.Background.Compiling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Runs players until they have settled: for a whole window the compiler was all but idle, and
 * nobody clearly beat their own best pace.
 */
public final class WarmUp {
  private static final int CALLS_TO_COMPILE = 30;

  /**
   * HotSpot waits for 600 calls before it fully compiles a method with a hot loop. Until then the
   * time rests on a plateau, up to half as high again, that looks settled.
   */
  public static final List<String> JVM_FLAGS =
      List.of(
          "-XX:Tier3MinInvocationThreshold=" + CALLS_TO_COMPILE / 3,
          "-XX:Tier4MinInvocationThreshold=" + CALLS_TO_COMPILE);

  private static final double WINDOW_NANOS = 200e6;
  private static final double IDLE_COMPILER_SHARE = 0.25;

  private static final double CLEAR_GAIN = 1.05;

  private static final double LIMIT_NANOS = 20e9;

  private final Machine machine;
  private final Supplier<Compiling> compiling;

  WarmUp(Machine machine, Supplier<Compiling> compiling) {
    this.machine = machine;
    this.compiling = compiling;
  }

  /** Returns false if it gave up. */
  public static boolean untilSettled(List<Player> players) {
    List<Player> all = new ArrayList<>(players);
    for (Player player : players) {
      player.rehearsal().ifPresent(all::add);
    }
    Stopwatch.emptyLap();
    return new WarmUp(ThisMachine.INSTANCE, Background::compiling).run(all);
  }

  boolean run(List<Player> all) {
    List<Player> players = new ArrayList<>(all);
    players.removeIf(Player::isWarmedByFirstCall);
    List<Player> quick = new ArrayList<>(players);
    long start = machine.nanoTime();
    while (!players.isEmpty() && machine.nanoTime() - start < LIMIT_NANOS) {
      boolean everyoneIsIn = players.containsAll(quick);
      Map<Player, Double> before = new HashMap<>();
      players.forEach(player -> before.put(player, player.bestPace()));
      if (playWindow(players)) {
        // Players that have settled would only hold up the others.
        players.removeIf(
            player ->
                before.getOrDefault(player, 0.0) <= CLEAR_GAIN * player.bestPace()
                    && hasHadItsChance(player));
      }
      quick.removeIf(Player::isSlow);
      if (players.isEmpty() && !everyoneIsIn) {
        // Those that went on may have made the compiler take back code that the others share.
        players.addAll(quick);
      }
    }
    return players.isEmpty();
  }

  /** Returns whether the compiler was idle meanwhile. */
  private boolean playWindow(List<Player> players) {
    Alternation alternation =
        new Alternation(players, new Random(), new Patience(QuietCore.UNKNOWN, 0, machine));
    Compiling compiled = compiling.get();
    long opened = machine.nanoTime();
    do {
      alternation.playRound();
    } while (machine.nanoTime() - opened < WINDOW_NANOS);
    return compiling.get().since(compiled) < IDLE_COMPILER_SHARE * (machine.nanoTime() - opened);
  }

  /** A long call is compiled from inside its loops, and loses next to nothing until it is. */
  private static boolean hasHadItsChance(Player player) {
    return player.callsMade() >= 2 * CALLS_TO_COMPILE || player.isSlow();
  }
}
