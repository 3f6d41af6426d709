package dev.descm.bench.compare;

import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Whether B may pass as no slower than A.
 *
 * @param percent the threshold
 * @param regressions each is slower beyond doubt, and by more than the threshold on the estimate
 * @param failures the rows on which a side of {@code versus} failed
 * @param doubts what could have hidden such a slowdown
 * @param judgedNothing whether no row at all had the data for a verdict
 */
public record Gate(
    double percent,
    List<String> regressions,
    List<String> failures,
    List<String> doubts,
    boolean judgedNothing) {
  /** The gate's verdict. */
  public enum Outcome {
    PASSES,
    FAILS,
    /** A side failed to run, so it neither passes nor convicts. */
    BROKEN,
    UNDECIDED
  }

  /** With fewer rows, a shift of the whole run cannot be told from a change in one row. */
  private static final int FEWEST_FOR_A_SHIFT = 3;

  private static final int MOST_UNMATCHED_NAMED = 30;
  private static final int MOST_BLUNT_NAMED = 5;

  public static Gate of(Comparison comparison, double percent) {
    double threshold = 1 + percent / 100;
    Overall overall = comparison.overall();
    Interval whole = overall.ratio().interval();
    List<Change> rows = comparison.of(Kind.TIME, Kind.MEMBER);
    Gate gate =
        new Gate(
            percent,
            new ArrayList<>(),
            comparison.isInPairs() ? comparison.a().record().failures() : List.of(),
            new ArrayList<>(
                comparison.isInPairs() ? comparison.a().record().warnings() : List.of()),
            rows.stream().allMatch(change -> change.verdict() == Verdict.TOO_LITTLE_DATA));
    if (overall.rows() > 1 && exceeds(whole, 1, threshold)) {
      gate.regressions.add("the run as a whole is " + slower(whole));
    }
    double shift = typicalShift(comparison);
    List<String> excused = new ArrayList<>();
    List<String> blunt = new ArrayList<>();
    for (Change change : comparison.of(Kind.TIME, Kind.MEMBER, Kind.PERCENTILE)) {
      String label = change.a().label();
      double drift = Math.min(shift, overall.mostDriftOf(change));
      if (change.fellToZero()) {
        gate.regressions.add(label + " fell to a score of zero");
      } else if (exceeds(change.ratio(), drift, threshold)) {
        gate.regressions.add(label + " is " + slower(change.ratio()));
      } else if (!change.ratio().isBounded()) {
        gate.doubts.add("not judged: " + label + whyNot(change, comparison.isInPairs()));
      } else if (exceeds(change.ratio(), 1, threshold)) {
        excused.add(label);
      } else if (change.a().isRow() && couldHide(change.ratio(), drift, threshold)) {
        blunt.add(label);
      }
      if (change.isMatchedByOrder()) {
        gate.doubts.add(label + " has no like row in B, and was set against " + change.b().label());
      }
    }
    for (Change change : comparison.of(Kind.PAIRED)) {
      if (exceeds(change.ratio(), 1, threshold) && !baselineGained(change, comparison)) {
        gate.regressions.add(change.a().label() + " is " + slower(change.ratio()));
      }
    }
    gate.doubtUnmatched("A", comparison.onlyInA());
    gate.doubtUnmatched("B", comparison.onlyInB());
    if (overall.rows() > 1 && !exceeds(whole, 1, threshold) && couldHide(whole, 1, threshold)) {
      blunt.add(0, "the run as a whole");
    }
    if (!excused.isEmpty() && gate.regressions.isEmpty()) {
      gate.doubts.add(
          "slower, but no more than the whole run may have drifted: "
              + firstOf(excused, MOST_BLUNT_NAMED, ""));
    }
    if (!blunt.isEmpty()) {
      gate.doubts.add(
          "the data could not have shown a slowdown of "
              + plain(percent)
              + "% in "
              + firstOf(blunt, MOST_BLUNT_NAMED, "")
              + (comparison.isInPairs() ? "; it needs more pairs of forks" : "; add forks"));
    }
    return gate;
  }

  /** With {@code strict}, a doubt keeps it from passing. */
  public Outcome outcome(boolean strict) {
    if (!regressions.isEmpty()) {
      return Outcome.FAILS;
    }
    if (!failures.isEmpty()) {
      return Outcome.BROKEN;
    }
    return judgedNothing || (strict && !doubts.isEmpty()) ? Outcome.UNDECIDED : Outcome.PASSES;
  }

  /** The outcome in a sentence. */
  public String verdict(boolean strict) {
    return switch (outcome(strict)) {
      case PASSES ->
          "The gate passes: nothing is shown to be more than " + plain(percent) + "% slower.";
      case FAILS -> "The gate fails: " + String.join("; ", regressions) + ".";
      case BROKEN ->
          "The gate cannot pass, since a side failed on "
              + failures.size()
              + (failures.size() == 1 ? " row." : " rows.");
      case UNDECIDED ->
          judgedNothing
              ? "The gate cannot judge: no row has enough data."
              : "The gate does not pass: it is strict, and could not rule out a slowdown of "
                  + plain(percent)
                  + "% everywhere.";
    };
  }

  private static boolean exceeds(Interval ratio, double drift, double threshold) {
    return ratio.low() > drift && ratio.value() > threshold;
  }

  /** A slowdown at the threshold would have gone unseen, and the interval does not rule one out. */
  private static boolean couldHide(Interval ratio, double drift, double threshold) {
    double leastSeen = drift * ratio.value() / ratio.low();
    return ratio.high() > threshold && leastSeen > threshold;
  }

  /** How much slower the median row is, which may be the machine's drift. */
  private static double typicalShift(Comparison comparison) {
    double[] ratios =
        comparison.of(Kind.TIME).stream()
            .map(Change::ratio)
            .filter(Interval::isBounded)
            .mapToDouble(Interval::value)
            .toArray();
    return ratios.length < FEWEST_FOR_A_SHIFT ? 1 : Math.max(1, Estimate.median(ratios));
  }

  /** A row also loses ground when its baseline gets faster, which is no regression. */
  private static boolean baselineGained(Change paired, Comparison comparison) {
    Optional<Measurement> baseline = comparison.a().baseline(paired.a().row()).map(Baseline::row);
    return comparison.of(Kind.TIME).stream()
        .anyMatch(
            change ->
                baseline.equals(Optional.of(change.a().row()))
                    && change.verdict() == Verdict.FASTER);
  }

  private static String whyNot(Change row, boolean inPairs) {
    double ratio = row.ratio().value();
    if (!(ratio > 0 && Double.isFinite(ratio)) || row.a().hasZeroScore()) {
      return " has no usable score";
    }
    String change = String.format(Locale.ROOT, " takes %.2f times as long, but ", ratio);
    if (row.isObscuredByLoad()) {
      return change + "the machine was never quiet for it";
    }
    boolean hasForks = row.a().row().forkCount() > 0 && row.b().row().forkCount() > 0;
    return change
        + (hasForks
            ? (inPairs ? "needs more pairs of forks" : "needs two forks in each run")
            : "a file has no error for it; use JMH's JSON");
  }

  private void doubtUnmatched(String run, List<Figure> figures) {
    if (!figures.isEmpty()) {
      List<String> labels = figures.stream().map(Figure::label).toList();
      doubts.add(
          "not judged, being only in "
              + run
              + ": "
              + firstOf(labels, MOST_UNMATCHED_NAMED, ", which --format csv lists"));
    }
  }

  private static String firstOf(List<String> labels, int most, String ofTheRest) {
    return labels.size() <= most
        ? String.join("; ", labels)
        : String.join("; ", labels.subList(0, most))
            + "; and "
            + (labels.size() - most)
            + " more"
            + ofTheRest;
  }

  private static String slower(Interval ratio) {
    Interval percent = ratio.map(value -> 100 * (value - 1));
    int decimals = percent.value() < 10 ? 1 : 0;
    return rounded(percent.value(), decimals, RoundingMode.HALF_UP)
        + "% slower ("
        + rounded(percent.low(), decimals, RoundingMode.FLOOR)
        + "% to "
        + rounded(percent.high(), decimals, RoundingMode.CEILING)
        + "%)";
  }

  private static String rounded(double number, int decimals, RoundingMode mode) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(decimals, mode).toPlainString()
        : Double.toString(number);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
