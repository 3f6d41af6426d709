package dev.descm.bench.versus;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.timing.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The measured turns of one pair of forks. Turns with the same index were next to each other.
 *
 * @param areWhole whether they are the iterations that the row declares
 */
record PairedTurns(List<Turn> a, List<Turn> b, boolean areWhole) {
  /** With fewer matches of short turns, one that was misjudged would set the pair's ratio. */
  private static final int FEWEST_MATCHES = 10;

  /** Beyond this many, forks differ by more than the means of their turns do. */
  private static final int PLENTY_OF_MATCHES = 40;

  /**
   * A longer turn counts for as many matches as it holds of these, since it is an average itself.
   */
  private static final double TURN_NANOS = 8e6;

  /** Two quiet turns seldom share a round on a busy machine. Looking further finds few more. */
  private static final int MOST_ROUNDS_APART = 2;

  /** A whole iteration holds the fork's own compiling, so only a share like a rival's spoils it. */
  private static final double MOST_LOSS_OF_WHOLE = 0.25;

  /** A wandering clock moves the pace of undisturbed turns by a third of this. */
  private static final double CLEAR_GROWTH = 1.15;

  /** What a quiet core is to each side. Two JDKs may compile the probe differently. */
  record Quiet(QuietCore a, QuietCore b) {
    static final Quiet UNKNOWN = new Quiet(QuietCore.UNKNOWN, QuietCore.UNKNOWN);

    static Quiet of(List<PairedTurns> pairs) {
      return new Quiet(
          QuietCore.of(pairs.stream().flatMap(pair -> pair.a.stream()).toList()),
          QuietCore.of(pairs.stream().flatMap(pair -> pair.b.stream()).toList()));
    }

    Quiet orBetter(Quiet other) {
      return new Quiet(a.orBetter(other.a), b.orBetter(other.b));
    }
  }

  /**
   * The undisturbed turns that have a partner on the other side, in the same round or a near one,
   * so that both sides met the same clock.
   */
  private PairedTurns matched(Quiet quiet) {
    PairedTurns matched = new PairedTurns(new ArrayList<>(), new ArrayList<>(), areWhole);
    int lastA = -1;
    int lastB = -1;
    for (int round = 0; round < Math.min(a.size(), b.size()); round++) {
      lastA = a.get(round).counts(quiet.a) ? round : lastA;
      lastB = b.get(round).counts(quiet.b) ? round : lastB;
      if (lastA >= 0 && lastB >= 0 && Math.abs(lastA - lastB) <= MOST_ROUNDS_APART) {
        matched.a.add(a.get(lastA));
        matched.b.add(b.get(lastB));
        lastA = -1;
        lastB = -1;
      }
    }
    return matched;
  }

  private double worth(Quiet quiet) {
    return matched(quiet).a.stream()
        .mapToDouble(turn -> Math.max(1, turn.nanos() / TURN_NANOS))
        .sum();
  }

  /**
   * The aim falls as the pair uses up its time: where matches are rare, an interval gains more from
   * another pair than from a better one.
   */
  boolean arePlenty(Quiet quiet, double shareOfTimeLeft) {
    return worth(quiet) >= Math.max(FEWEST_MATCHES, shareOfTimeLeft * PLENTY_OF_MATCHES);
  }

  /** Whether they give an undisturbed time. Whole iterations count all together or not at all. */
  boolean suffice(Quiet quiet) {
    return areWhole ? keptTheirCores(a) && keptTheirCores(b) : worth(quiet) >= FEWEST_MATCHES;
  }

  private static boolean keptTheirCores(List<Turn> turns) {
    return turns.stream().mapToLong(Turn::absent).sum()
        <= MOST_LOSS_OF_WHOLE * turns.stream().mapToLong(Turn::nanos).sum();
  }

  /** How many of each side's turns count. */
  double counted(Quiet quiet) {
    return !areWhole ? matched(quiet).a.size() : suffice(quiet) ? a.size() : 0;
  }

  /** The turns of A for the side 0, and of B for the side 1. */
  List<Turn> of(int side) {
    return side == 0 ? a : b;
  }

  /** One side's time for a call, over the turns that count. */
  double nanosPerCall(int side, Quiet quiet) {
    Set<Turn> counted = new HashSet<>(matched(quiet).of(side));
    return new Turns(of(side)).nanosPerCall(turn -> areWhole || counted.contains(turn), 0)[0];
  }

  /** Whether a side's calls kept getting slower, as they do on a state that grows. */
  boolean slowDown(Quiet quiet) {
    return !areWhole && (slowDown(a, quiet.a) || slowDown(b, quiet.b));
  }

  private static boolean slowDown(List<Turn> turns, QuietCore quiet) {
    double[] paces =
        turns.stream()
            .filter(turn -> turn.counts(quiet))
            .mapToDouble(turn -> (double) turn.nanos() / turn.calls())
            .toArray();
    int third = paces.length / 3;
    return third > 1
        && Estimate.median(Arrays.copyOfRange(paces, paces.length - third, paces.length))
            > CLEAR_GROWTH * Estimate.median(Arrays.copyOf(paces, third));
  }
}
