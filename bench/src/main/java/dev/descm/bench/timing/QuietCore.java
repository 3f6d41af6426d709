package dev.descm.bench.timing;

import dev.descm.bench.stats.Estimate;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a {@link Probe} reads on this machine while nothing else uses the core.
 *
 * @param wide the nanoseconds of its wide loop
 * @param crowding that time over the chained loop's
 */
public record QuietCore(double wide, double crowding) {
  /** Before any probe is known, every one passes. */
  public static final QuietCore UNKNOWN =
      new QuietCore(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A machine that is quiet for this share of a run is seen to be, and no stray reading counts. */
  private static final double QUIETEST_SHARE = 0.01;

  /** A probe scatters by 3% on a quiet core, and sharing the core adds 15% or more. */
  private static final double TOLERANCE = 1.08;

  /** From the probes around these turns. */
  public static QuietCore of(Collection<Turn> turns) {
    return turns.isEmpty()
        ? UNKNOWN
        : new QuietCore(quietest(turns, Probe::wide), quietest(turns, Probe::crowding));
  }

  /**
   * The middle of the lowest band of readings. Its lower edge would not do: on Zen 1 one probe in
   * fifty is lucky by a tenth. For the same reason a turn is read by the worse of its two probes.
   */
  private static double quietest(Collection<Turn> turns, ToDoubleFunction<Probe> reading) {
    double[] sorted =
        turns.stream()
            .mapToDouble(
                turn ->
                    Math.max(
                        reading.applyAsDouble(turn.before()), reading.applyAsDouble(turn.after())))
            .sorted()
            .toArray();
    double edge = sorted[(int) (QUIETEST_SHARE * sorted.length)];
    return Estimate.median(
        Arrays.stream(sorted).filter(each -> each <= TOLERANCE * edge).toArray());
  }

  /** Whether a core that reads like the other would pass as quiet. */
  public boolean admits(QuietCore other) {
    return other.wide <= TOLERANCE * wide || other.crowding <= TOLERANCE * crowding;
  }

  public QuietCore orBetter(QuietCore other) {
    return new QuietCore(Math.min(wide, other.wide), Math.min(crowding, other.crowding));
  }

  /**
   * Whether the probe was quick, or slow only because the clock was. The timed code can lower the
   * clock itself, by its heat, its threads or its wide vectors, and that is no disturbance.
   */
  boolean explains(Probe probe) {
    return admits(new QuietCore((double) probe.wide(), probe.crowding()));
  }

  public String encode() {
    return wide + "," + crowding;
  }

  public static QuietCore decode(String text) {
    double[] fields = Stream.of(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    if (fields.length != 2 || !(fields[0] > 0 && fields[1] > 0)) {
      throw new IllegalArgumentException("not the readings of a probe: " + text);
    }
    return new QuietCore(fields[0], fields[1]);
  }
}
