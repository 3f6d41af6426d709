package dev.descm.bench.tune;

import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.TuningProfile.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A back end and its thread count. */
record Choice(String backend, int threads) {
  /** A rival must be this much faster to displace the incumbent; less could be noise. */
  static final double CLEAR_GAIN = 1.07;

  /** The fastest in {@code micros} if it clearly beats the incumbent, else the incumbent. */
  static Choice best(Map<Choice, Double> micros, Choice incumbent) {
    double toBeat = micros.getOrDefault(incumbent, Double.POSITIVE_INFINITY) / CLEAR_GAIN;
    return micros.entrySet().stream()
        .filter(entry -> entry.getValue() < toBeat)
        .min(Comparator.comparingDouble(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(incumbent);
  }

  /** Joins the choices at single orders into ranges that meet halfway, on a log scale. */
  static List<Range> ranges(SortedMap<Integer, Choice> byOrder) {
    List<Range> ranges = new ArrayList<>();
    Map.Entry<Integer, Choice> previous = null;
    for (Map.Entry<Integer, Choice> entry : byOrder.entrySet()) {
      Choice choice = entry.getValue();
      if (previous == null || !previous.getValue().equals(choice)) {
        int from =
            previous == null
                ? 1
                : (int) Math.ceil(Math.sqrt((double) previous.getKey() * entry.getKey()));
        ranges.add(
            new Range(
                from,
                Backend.isNative(choice.backend) ? TuningProfile.NATIVE : choice.backend,
                choice.threads));
      }
      previous = entry;
    }
    return ranges;
  }

  @Override
  public String toString() {
    return backend + (threads > 1 ? " on " + threads + " threads" : "");
  }
}
