package dev.descm.bench.results;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of JMH's results.
 *
 * @param secondary JMH's secondary results, by their labels
 * @param samples none unless the harness numbered the forks
 * @param time for one call, in microseconds, with the uncertainty that the forks leave
 */
public record Measurement(
    RowName name,
    String mode,
    Map<String, String> parameters,
    Conditions conditions,
    Metric primary,
    Map<String, Metric> secondary,
    ForkSamples samples,
    Estimate time) {
  public static final String ALLOCATION = "gc.alloc.rate.norm";

  /** JMH's labels for the percentiles that are shown and compared. */
  public static final List<String> PERCENTILES = List.of("p0.50", "p0.90", "p0.99");

  private static final List<String> SIZE_NAMES = List.of("n", "N", "size", "order", "length");

  /** An error above this share of the mean is too wide to build a claim on. */
  private static final double NOISY = 0.25;

  /** A row whose time is JMH's mean. */
  public static Measurement of(
      RowName name,
      String mode,
      Map<String, String> parameters,
      Conditions conditions,
      Metric primary,
      Map<String, Metric> secondary) {
    double mean = conditions.toMicros(primary, primary.score());
    // JMH's error takes iterations for independent, so its 99.9% is trusted only as 95%.
    Estimate time =
        primary.forks().isEmpty()
            ? Estimate.within(mean, primary.error() / primary.score())
            : Estimate.mean(meanMicros(primary, conditions)).movedTo(mean);
    return new Measurement(
        name, mode, parameters, conditions, primary, secondary, ForkSamples.NONE, time);
  }

  private static double[] meanMicros(Metric metric, Conditions conditions) {
    return Arrays.stream(metric.forkMeans())
        .map(score -> conditions.toMicros(metric, score))
        .toArray();
  }

  /** The row as the harness timed it, with a time that is made from these samples. */
  Measurement withSamples(ForkSamples forks, Estimate estimate) {
    return new Measurement(name, mode, parameters, conditions, primary, secondary, forks, estimate);
  }

  /** JMH's result, read as having run under other conditions. */
  public Measurement under(Conditions other) {
    return of(name, mode, parameters, other, primary, secondary);
  }

  public Measurement renamed(RowName other) {
    return new Measurement(other, mode, parameters, conditions, primary, secondary, samples, time);
  }

  public List<Integer> forkNumbers() {
    return samples.numbers();
  }

  /** A secondary result in the row's own unit, as a row. */
  public Optional<Measurement> part(String label) {
    return Optional.ofNullable(secondary.get(label))
        .filter(metric -> metric.unit().equals(primary.unit()))
        .map(metric -> of(name.withMember(label), mode, parameters, conditions, metric, Map.of()))
        .map(part -> isOwn() ? part : samples.sharedWith(part));
  }

  /** The methods of a group, and counters of operations, which JMH writes in the same way. */
  public List<Measurement> members() {
    return secondary.keySet().stream()
        .filter(label -> !isOwn() && !label.matches("(.*:)?p[01]\\.\\d+"))
        .flatMap(label -> part(label).stream())
        .toList();
  }

  /** The labels of the secondary results that are neither members, percentiles nor allocation. */
  public List<String> otherResults() {
    List<String> known = new ArrayList<>(List.of(ALLOCATION));
    members().forEach(member -> known.add(member.name.member()));
    known.addAll(PERCENTILES);
    return secondary.keySet().stream().filter(label -> !isOwn() && !known.contains(label)).toList();
  }

  public String qualifiedName() {
    return name.qualified();
  }

  public int jmhThreads() {
    return conditions.threads();
  }

  /** What two runs must share for a row to be the same row. */
  public String id() {
    return id(name.qualified() + name.memberSuffix(), mode, parameters, jmhThreads());
  }

  public static String id(
      String qualifiedName, String mode, Map<String, String> parameters, int jmhThreads) {
    return qualifiedName + " " + mode + " " + new TreeMap<>(parameters) + " " + jmhThreads;
  }

  public boolean isOwn() {
    return name.isOwn();
  }

  public String suite() {
    return name.suite();
  }

  public String benchmark() {
    return name.benchmark();
  }

  /** The row's case: every parameter that has no column of its own, and its qualifier. */
  public String variant() {
    Stream<String> settings =
        isOwn()
            ? Stream.of(parameters.getOrDefault("variant", ""))
            : otherParameters().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue());
    return Stream.concat(settings, Stream.of(name.qualifier()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** The parameters besides the back end and the size. */
  public Map<String, String> otherParameters() {
    Map<String, String> others = new TreeMap<>(parameters);
    others.remove("backend");
    others.remove(sizeName());
    return others;
  }

  public String backend() {
    return parameters.getOrDefault("backend", "");
  }

  /** Whether a row of descm's suites ran on a native library, under whatever name. */
  public boolean isNative() {
    return trial().filter(Trial::isNative).isPresent();
  }

  /** Empty unless the row is of a suite that this version of descm has. */
  public Optional<Trial> trial() {
    return Suite.find(isOwn() ? Suite.idOf(name.simpleType()) : "")
        .map(suite -> Trial.of(suite, benchmark(), parameters));
  }

  public boolean isOf(Trial trial) {
    return qualifiedName().equals(trial.benchmark()) && parameters.equals(trial.parameters());
  }

  /** The start of the digest of the user's own problem, or empty if the row is of none. */
  public String input() {
    return isOwn() ? parameters.getOrDefault("input", "") : "";
  }

  /** The phases into which its suite splits its call, or none. */
  public List<String> phases() {
    return trial().map(Trial::phases).orElse(List.of());
  }

  /** What a peer computes beyond the row's job, or an empty string. */
  public String extraWork() {
    return Peer.named(backend())
        .filter(peer -> isOwn())
        .map(peer -> peer.extraWork(benchmark()))
        .orElse("");
  }

  public OptionalInt size() {
    String size = parameters.get(sizeName());
    return size == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(size));
  }

  /** The parameter that is taken for the size, or empty. */
  public String sizeName() {
    return SIZE_NAMES.stream()
        .filter(key -> isCount(parameters.getOrDefault(key, "")))
        .findFirst()
        .orElse("");
  }

  private static boolean isCount(String text) {
    return text.matches("[0-9]{1,9}");
  }

  public int threads() {
    String blas = parameters.getOrDefault("blasThreads", "");
    return isOwn() && isCount(blas) ? jmhThreads() * Integer.parseInt(blas) : jmhThreads();
  }

  public boolean isThroughput() {
    return primary.isThroughput();
  }

  /** Whether the time and its error are descm's estimates from the forks, and not JMH's. */
  public boolean hasNumberedForks() {
    return !forkNumbers().isEmpty();
  }

  public int forkCount() {
    return primary.forks().size();
  }

  /** NaN for a member's throughput, since JMH does not write how many threads ran it. */
  public double meanMicros() {
    return isThroughput() && !name.member().isEmpty() ? Double.NaN : time.value();
  }

  /** JMH's error keeps its share of a throughput, which is right while that share is small. */
  public double errorMicros() {
    return hasNumberedForks()
        ? time.interval().halfWidth()
        : meanMicros() * primary.error() / primary.score();
  }

  /** One sample of the time for each fork. */
  public double[] forkMicros() {
    return hasNumberedForks() ? samples.samples(Undisturbed.CALL) : meanMicros(primary, conditions);
  }

  /**
   * Its time over that of the like row of a {@linkplain Run#isPairedWith paired} run, pair by pair.
   * The estimate is for an interval at this level.
   */
  public Estimate overPaired(Measurement other, double level) {
    Estimate ratio = meanRatioTo(other);
    return samples.stopping() == ForkSamples.Stopping.WHEN_DECIDED
        ? ratio.whenWatched(level)
        : ratio.atLastLook(level);
  }

  private Estimate meanRatioTo(Measurement other) {
    if (hasNumberedForks()) {
      return Estimate.mean(samples.ratios(Undisturbed.CALL, other.samples));
    }
    double[] own = forkMicros();
    double[] others = other.forkMicros();
    return own.length == others.length
        ? Estimate.mean(
            IntStream.range(0, own.length).mapToDouble(i -> own[i] / others[i]).toArray())
        : Estimate.UNKNOWN;
  }

  /** The time for one call over all turns, disturbed or not. */
  public Estimate allTurnsTime() {
    return ForkSamples.ofAllTurns(this).time(Undisturbed.CALL);
  }

  /** The time of a phase inside this total's calls, or unknown if they were not timed in laps. */
  public Estimate phase(String name) {
    return samples.phase(name);
  }

  public Estimate shareOf(String phase) {
    return samples.share(phase);
  }

  /** NaN where allocation was not measured. */
  public double bytesPerCall() {
    Metric allocation = secondary.get(ALLOCATION);
    return allocation == null ? Double.NaN : allocation.score() / conditions.batch();
  }

  public static boolean isNoisy(Estimate time) {
    return time.interval().halfWidth() > NOISY * time.value();
  }

  public boolean isNoisy() {
    return hasNumberedForks() ? isNoisy(time) : primary.error() > NOISY * primary.score();
  }

  /** Whether its own time is noisy, or that of one of its phases. */
  public boolean hasNoisyTime() {
    return isNoisy() || phases().stream().anyMatch(name -> isNoisy(phase(name)));
  }

  /** The row in a few words. */
  public String label() {
    String size = size().isPresent() ? "n=" + size().getAsInt() : "";
    return Stream.of(
            suite(),
            benchmark(),
            variant(),
            backend(),
            size,
            input().isEmpty() ? "" : "input " + input(),
            threads() > 1 ? threads() + " threads" : "",
            mode.equals("avgt") ? "" : mode)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** For instance {@code total full f2j n=41 and 3 more}; empty if there are no labels. */
  public static Optional<String> firstAndCount(List<String> labels) {
    return labels.stream()
        .findFirst()
        .map(first -> first + (labels.size() > 1 ? " and " + (labels.size() - 1) + " more" : ""));
  }
}
