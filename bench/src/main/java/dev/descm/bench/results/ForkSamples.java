package dev.descm.bench.results;

import dev.descm.bench.stats.Estimate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The times of a row whose forks the harness numbered. Each fork gives one sample: the time of its
 * undisturbed turns, or where turns were not judged, the trimmed mean of its iterations.
 *
 * @param numbers of each fork in its run; rows with one in common took turns
 * @param micros for the call and for each phase of it, the times in each fork; one or none where
 *     turns were judged
 * @param areJudged whether those are the times of undisturbed turns
 * @param everQuiet false if the turns were judged, and too few were undisturbed
 */
public record ForkSamples(
    List<Integer> numbers,
    Map<String, List<List<Double>>> micros,
    boolean areJudged,
    boolean everQuiet,
    Stopping stopping) {
  /** What set the number of forks. An interval must allow for a rule that looked at the times. */
  public enum Stopping {
    BY_COUNT_OR_CLOCK,
    WHEN_NARROW,
    WHEN_DECIDED;

    static Stopping of(Measurement row, RunRecord record) {
      if (record.watched().contains(row.id())) {
        return WHEN_DECIDED;
      }
      return record.stoppedWhenNarrow() ? WHEN_NARROW : BY_COUNT_OR_CLOCK;
    }
  }

  static final ForkSamples NONE =
      new ForkSamples(List.of(), Map.of(), false, true, Stopping.BY_COUNT_OR_CLOCK);

  /** None unless the record numbers the row's forks. */
  static ForkSamples of(Measurement row, RunRecord record) {
    int count = row.forkCount();
    List<Integer> numbers = record.forks().getOrDefault(row.id(), List.of());
    if (count == 0 || numbers.size() < count) {
      return NONE;
    }
    Map<String, List<List<Double>>> micros = new HashMap<>();
    Undisturbed undisturbed = record.undisturbed().get(row.id());
    if (undisturbed == null || undisturbed.micros().isEmpty()) {
      micros.put(Undisturbed.CALL, iterations(row.primary(), row.conditions()));
      row.secondary().entrySet().stream()
          .filter(part -> row.phases().contains(part.getKey()))
          .forEach(
              part -> micros.put(part.getKey(), iterations(part.getValue(), row.conditions())));
    } else {
      undisturbed.micros().forEach((part, times) -> micros.put(part, oneOrNone(times)));
    }
    // The record is saved first, so a run that was killed may have one fork more in it.
    micros.values().removeIf(forks -> forks.size() < count);
    return new ForkSamples(
        numbers.subList(0, count),
        micros,
        undisturbed != null && !undisturbed.micros().isEmpty() && undisturbed.everQuiet(),
        undisturbed == null || undisturbed.everQuiet(),
        Stopping.of(row, record));
  }

  private static List<List<Double>> iterations(Metric metric, Conditions conditions) {
    return metric.forks().stream()
        .map(fork -> fork.stream().map(score -> conditions.toMicros(metric, score)).toList())
        .toList();
  }

  private static List<List<Double>> oneOrNone(List<Double> times) {
    return times.stream().map(time -> time.isNaN() ? List.<Double>of() : List.of(time)).toList();
  }

  /** The row's samples by its iterations in JMH's file, which hold every turn. */
  static ForkSamples ofAllTurns(Measurement row) {
    return new ForkSamples(
        row.forkNumbers(),
        Map.of(Undisturbed.CALL, iterations(row.primary(), row.conditions())),
        false,
        true,
        row.samples().stopping);
  }

  /**
   * A member or a percentile of this row, with a time from the same forks, over all their turns.
   */
  Measurement sharedWith(Measurement part) {
    if (numbers.isEmpty() || part.forkCount() != numbers.size()) {
      return part;
    }
    List<List<Double>> means = Arrays.stream(part.forkMicros()).mapToObj(List::of).toList();
    ForkSamples own =
        new ForkSamples(numbers, Map.of(Undisturbed.CALL, means), false, everQuiet, stopping);
    return part.withSamples(own, own.time(Undisturbed.CALL));
  }

  private static double sample(List<Double> iterations) {
    return Estimate.trimmedMean(iterations.stream().mapToDouble(time -> time).toArray()).value();
  }

  private List<Double> in(int fork, String part) {
    List<List<Double>> forks = micros.get(part);
    return forks == null ? List.of() : forks.get(fork);
  }

  /** One sample from each fork that has one. */
  double[] samples(String part) {
    return IntStream.range(0, numbers.size())
        .mapToObj(fork -> in(fork, part))
        .filter(times -> !times.isEmpty())
        .mapToDouble(ForkSamples::sample)
        .toArray();
  }

  Estimate time(String part) {
    return estimate(samples(part));
  }

  Estimate estimate(double[] samples) {
    Estimate estimate =
        areJudged ? Estimate.lightlyTrimmedMean(samples) : Estimate.trimmedMean(samples);
    return stopping == Stopping.WHEN_NARROW ? estimate.afterStoppingWhenNarrow() : estimate;
  }

  /** A part's time over that of another row's call, in each fork that has a sample of both. */
  double[] ratios(String part, ForkSamples other) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int fork = 0; fork < numbers.size(); fork++) {
      int same = other.numbers.indexOf(numbers.get(fork));
      List<Double> above = in(fork, part);
      List<Double> below = same < 0 ? List.of() : other.in(same, Undisturbed.CALL);
      List<Double> each =
          IntStream.range(0, Math.min(above.size(), below.size()))
              .mapToObj(i -> above.get(i) / below.get(i))
              .toList();
      if (!each.isEmpty()) {
        ratios.add(sample(each));
      }
    }
    return ratios.build().toArray();
  }

  /** A phase's share of a total that was timed in laps. The shares add up to one. */
  Estimate share(String phase) {
    double sum =
        micros.keySet().stream()
            .filter(part -> !part.equals(Undisturbed.CALL))
            .sorted()
            .mapToDouble(each -> estimate(ratios(each, this)).value())
            .sum();
    Estimate raw = estimate(ratios(phase, this));
    return raw.movedTo(raw.value() / sum);
  }

  /** The total's time by the phase's share, so that the phases add up to it. */
  Estimate phase(String phase) {
    return time(phase).movedTo(time(Undisturbed.CALL).value() * share(phase).value());
  }
}
