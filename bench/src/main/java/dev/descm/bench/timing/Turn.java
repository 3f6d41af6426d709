package dev.descm.bench.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One turn of one player: what its calls took, and the evidence on the machine's state meanwhile.
 *
 * @param phases the laps of each phase, added up
 * @param absent the nanoseconds for which the calls lacked a core, beyond the waits in the phases
 * @param collected whether the garbage collector ran
 */
public record Turn(
    int calls, List<Laps> phases, long absent, boolean collected, Probe before, Probe after) {
  /** A turn may lose this share of its time, which leaves room for waking up after a pause. */
  private static final double TOLERATED_LOSS = 0.05;

  private static final int FIELDS_BEFORE_PHASES = 7;
  private static final int FIELDS_OF_A_PHASE = 4;

  /**
   * The laps of one phase.
   *
   * @param nanos by the wall clock, which includes the reading of that clock
   * @param waited the part of that time in which the thread is known to have waited for a core
   */
  public record Laps(long count, long nanos, long waited, long bytes) {
    /** The time by the wall clock, given what an empty lap reads. */
    public double wall(double emptyLap) {
      return Math.max(1, nanos - count * emptyLap);
    }

    /** As many laps as these, each as long as the mean of these and the further ones. */
    Laps averagedWith(Laps further) {
      double share = further.count == 0 ? 1 : (double) count / (count + further.count);
      return new Laps(
          count,
          Math.round(share * (nanos + further.nanos)),
          Math.round(share * (waited + further.waited)),
          Math.round(share * (bytes + further.bytes)));
    }

    /** The same without the waits. Pauses for the collector stay in it. */
    double net(double emptyLap) {
      return Math.max(1, wall(emptyLap) - waited);
    }
  }

  public long nanos() {
    return phases.stream().mapToLong(Laps::nanos).sum();
  }

  double net(double emptyLap) {
    return phases.stream().mapToDouble(laps -> laps.net(emptyLap)).sum();
  }

  long waited() {
    return phases.stream().mapToLong(Laps::waited).sum();
  }

  /** Whether both probes found the core quiet, and the thread kept it in between. */
  boolean isUndisturbed(QuietCore quiet) {
    return counts(quiet) && absent + waited() <= TOLERATED_LOSS * nanos();
  }

  /**
   * Whether its time is to be used. A turn of one call cannot be made short enough to fit between
   * two preemptions, so it counts in spite of waits that are known and can be taken off.
   */
  public boolean counts(QuietCore quiet) {
    long lost = absent + (calls == 1 ? 0 : waited());
    return quiet.explains(before) && quiet.explains(after) && lost <= TOLERATED_LOSS * nanos();
  }

  public String encode() {
    LongStream head =
        LongStream.of(
            calls,
            absent,
            collected ? 1 : 0,
            before.wide(),
            before.chained(),
            after.wide(),
            after.chained());
    LongStream laps =
        phases.stream()
            .flatMapToLong(each -> LongStream.of(each.count, each.nanos, each.waited, each.bytes));
    return LongStream.concat(head, laps).mapToObj(Long::toString).collect(Collectors.joining(","));
  }

  public static Turn decode(String text) {
    long[] fields = Stream.of(text.split(",", -1)).mapToLong(Long::parseLong).toArray();
    List<Laps> phases = new ArrayList<>();
    for (int at = FIELDS_BEFORE_PHASES; at < fields.length; at += FIELDS_OF_A_PHASE) {
      phases.add(new Laps(fields[at], fields[at + 1], fields[at + 2], fields[at + 3]));
    }
    return new Turn(
        (int) fields[0],
        phases,
        fields[1],
        fields[2] == 1,
        new Probe(fields[3], fields[4]),
        new Probe(fields[5], fields[6]));
  }
}
