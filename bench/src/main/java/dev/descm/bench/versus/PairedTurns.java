package dev.descm.bench.versus;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.timing.Turns;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The measured turns of one pair of forks. Turns with the same index were next to each other.
 *
 * @param areWhole whether they are the iterations that the row declares
 */
record PairedTurns(List<Turn> a, List<Turn> b, boolean areWhole) {
  /** With fewer short rounds, one that was misjudged would set the pair's ratio. */
  private static final int FEWEST_ROUNDS = 10;

  /**
   * Every pair aims at this many, since pairs count alike and the poorest would set the interval.
   * Beyond it, forks differ by more than the means of their rounds do.
   */
  private static final int PLENTY_OF_ROUNDS = 40;

  /**
   * A longer turn counts for as many rounds as it holds of these, since it is an average itself.
   */
  private static final double ROUND_NANOS = 8e6;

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

  /** The rounds in which both turns were undisturbed, so that both sides met the same machine. */
  private int[] quietRounds(Quiet quiet) {
    return IntStream.range(0, Math.min(a.size(), b.size()))
        .filter(round -> a.get(round).counts(quiet.a) && b.get(round).counts(quiet.b))
        .toArray();
  }

  private double worth(Quiet quiet) {
    return IntStream.of(quietRounds(quiet))
        .mapToDouble(round -> Math.max(1, a.get(round).nanos() / ROUND_NANOS))
        .sum();
  }

  boolean arePlenty(Quiet quiet) {
    return worth(quiet) >= PLENTY_OF_ROUNDS;
  }

  /** Whether they give an undisturbed time. Whole iterations count all together or not at all. */
  boolean suffice(Quiet quiet) {
    return areWhole ? keptTheirCores(a) && keptTheirCores(b) : worth(quiet) >= FEWEST_ROUNDS;
  }

  private static boolean keptTheirCores(List<Turn> turns) {
    return turns.stream().mapToLong(Turn::absent).sum()
        <= MOST_LOSS_OF_WHOLE * turns.stream().mapToLong(Turn::nanos).sum();
  }

  /** How many of each side's turns count. */
  double counted(Quiet quiet) {
    return !areWhole ? quietRounds(quiet).length : suffice(quiet) ? a.size() : 0;
  }

  /** One side's time for a call, over the rounds that count. */
  double nanosPerCall(List<Turn> side, Quiet quiet) {
    Set<Turn> counted =
        IntStream.of(quietRounds(quiet)).mapToObj(side::get).collect(Collectors.toSet());
    return new Turns(side).nanosPerCall(turn -> areWhole || counted.contains(turn), 0)[0];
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
