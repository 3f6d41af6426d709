package dev.descm.bench.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Players that take short turns in a random order, so that a change in the machine's speed hits
 * them all alike. Every turn is kept, to be judged when the whole run has shown what quiet is.
 */
public final class Alternation {
  /** Quick players get further turns beside slow ones, for up to this share of a round. */
  private static final double EXTRA_SHARE = 0.5;

  private static final int MOST_TURNS = 8;

  /** A turn this long is too costly to be started on a core that is already disturbed. */
  private static final double COSTLY_NANOS = 50e6;

  /** The time for making samples firm. A fork with many players has had a long warm-up to repay. */
  private static final double LEAST_TOPPING_UP_NANOS = 0.7e9;

  private static final double TOPPING_UP_NANOS_EACH = 80e6;

  private final List<Player> players;
  private final Random random;

  private final Map<Player, List<Turn>> taken = new HashMap<>();

  private final Patience patience;

  public Alternation(List<Player> players, Random random, Patience patience) {
    this.players = List.copyOf(players);
    this.random = random;
    this.patience = patience;
  }

  /** Gives every player at least one turn. */
  public void playRound() {
    double extraEach = 0;
    for (Player player : players) {
      extraEach += EXTRA_SHARE * player.nanosPerTurn() / players.size();
    }
    // Further turns come in further passes, so that they meet the machine at other moments.
    for (int pass = 0; pass < MOST_TURNS; pass++) {
      double extraSoFar = pass;
      double most = extraEach;
      playOnce(players.stream().filter(each -> extraSoFar * each.nanosPerTurn() <= most).toList());
    }
  }

  private void playOnce(List<Player> playing) {
    List<List<Player>> blocks =
        new ArrayList<>(
            playing.stream()
                .collect(
                    Collectors.groupingBy(
                        Player::block, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)))
                .values());
    Collections.shuffle(blocks, random);
    for (List<Player> block : blocks) {
      Collections.shuffle(block, random);
      for (Player player : block) {
        if (player.nanosPerTurn() > COSTLY_NANOS) {
          patience.awaitQuiet(0);
        }
        giveTurn(player);
      }
    }
  }

  private void giveTurn(Player player) {
    turnsOf(player).add(player.takeTurn());
  }

  private List<Turn> turnsOf(Player player) {
    return taken.computeIfAbsent(player, unused -> new ArrayList<>());
  }

  /**
   * Gives further turns to the players that have too few undisturbed ones, while patience lasts. A
   * quiet spell is scarce, so a little more of it is then used to make their times firm.
   */
  public void makeUpForDisturbances() {
    QuietCore quiet = patience.learnFrom(taken.values().stream().flatMap(List::stream).toList());
    playUntil(turns -> turns.suffice(quiet));
    patience.cutTo(Math.max(LEAST_TOPPING_UP_NANOS, TOPPING_UP_NANOS_EACH * players.size()));
    playUntil(turns -> turns.arePlenty(quiet));
  }

  private void playUntil(Predicate<Turns> enough) {
    List<Player> shuffled = new ArrayList<>(players);
    Collections.shuffle(shuffled, random);
    Deque<Player> queue = new ArrayDeque<>(shuffled);
    for (Player player = queue.poll(); player != null; player = queue.poll()) {
      if (!enough.test(new Turns(turnsOf(player))) && patience.awaitQuiet(player.nanosPerTurn())) {
        patience.spendOn(player, this::giveTurn);
        queue.add(player);
      }
    }
  }

  /** Each player's turns so far, in the order the players were given. */
  public List<Turns> turns() {
    return players.stream().map(player -> new Turns(List.copyOf(turnsOf(player)))).toList();
  }

  public List<Integer> turnCounts() {
    return players.stream().map(player -> turnsOf(player).size()).toList();
  }
}
