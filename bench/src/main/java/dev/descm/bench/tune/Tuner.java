package dev.descm.bench.tune;

import dev.descm.bench.runner.BackendProbe;
import dev.descm.bench.runner.Backends;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Selection;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.suites.ThreadsSuite;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Document;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.TuningProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the fastest back end and settings at each order: picks the one native library that a JVM
 * can hold, races it against Java, and measures every winner afresh against the default. A winner
 * that does not repeat its gain is dropped. Last, it tries whole solves side by side.
 */
public final class Tuner {
  public static final List<Integer> DEFAULT_ORDERS = List.of(16, 48, 128, 320, 800, 1600, 2500);

  private static final int LIBRARY_ORDER = 320;

  /** Below this order a solve is over before another thread has woken. */
  private static final int LEAST_SHARED_ORDER = 40;

  /** The choice for a user's matrix holds from half its order to twice it. */
  private static final int NEIGHBOURHOOD = 2;

  /** A race only picks a candidate. A verdict needs an interval, and so more forks. */
  private static final int RACE_FORKS = 3;

  private static final int VERDICT_FORKS = 7;

  /** A library that is this many times as slow as another in its first fork gets no more. */
  private static final double HOPELESS = 2;

  /** The rest of the limit is for a last fork that overruns, and for printing. */
  private static final double USED_SHARE = 0.95;

  private final Request request;
  private final Backends backends = new Backends();
  private final Standings standings = new Standings(backends);
  private final Rounds rounds;
  private final List<String> libraries;
  private final Rivals rivals;
  private final Timetable timetable;

  /**
   * What to tune.
   *
   * @param libraries to try besides the embedded one and the system's, as for {@code --backend}
   * @param matrix the user's own, whose order is then the only one
   * @param runs the folder for the records of the races; if empty, one in the cache
   * @param started the {@link System#nanoTime} from which the limit counts
   */
  public record Request(
      List<Integer> orders,
      List<String> libraries,
      Optional<Input> matrix,
      JmhOptions jmh,
      Optional<Path> runs,
      long started,
      double limitSeconds) {}

  /** The profile, and the account of it for the user. */
  public record Result(TuningProfile profile, Document summary) {}

  private Tuner(Request request, Harness.Listener listener) throws IOException {
    this.request = request;
    libraries = backends.withUsualLibraries(backends.readLibraries(request.libraries(), "tune"));
    BackendProbe simd = backends.probe(Backend.SIMD);
    if (!simd.works()) {
      listener.note("simd is left out: " + simd.problem());
    }
    rivals = new Rivals(simd.vectorBits(), libraries.contains(NativeLapack.EMBEDDED));
    timetable = Timetable.of(libraries.size(), request.orders().size(), request.matrix().isEmpty());
    double seconds = USED_SHARE * request.limitSeconds();
    rounds =
        new Rounds(
            new Selection(backends, request.matrix()),
            request.jmh(),
            request.runs().orElseGet(Rounds::inCache),
            listener,
            new Rounds.Budget(request.started(), seconds, seconds));
  }

  public static Result tune(Request request, Harness.Listener listener) throws IOException {
    return new Tuner(request, listener).tune();
  }

  private Result tune() throws IOException {
    Optional<Choice> inLapack = pickLibrary();
    String library = inLapack.map(Choice::backend).orElse("");
    List<Finding> findings = trySideBySide(race(inLapack), library);
    SortedMap<Integer, Choice> chosen = new TreeMap<>();
    for (Finding finding : findings) {
      chosen.put(finding.order(), finding.tuned().on(library).withMatrices(finding.matrices()));
    }
    // Ranges meet halfway between the orders, on a log scale.
    for (Input matrix : request.matrix().stream().toList()) {
      int factor = NEIGHBOURHOOD * NEIGHBOURHOOD;
      for (int order : List.of(Math.max(1, matrix.order() / factor), factor * matrix.order())) {
        chosen.put(order, rivals.byDefault(order).on(library));
      }
    }
    // Without the Vector API the library stands in for simd, with the driver that it won by.
    Driver standIn = inLapack.map(Rivals::oneStage).orElse(Driver.DEFAULT);
    chosen.replaceAll(
        (order, choice) ->
            choice.backend().equals(Backend.SIMD) ? choice.withDriver(standIn) : choice);
    String version = library.isEmpty() ? "" : backends.probe(library).version();
    return new Result(
        new TuningProfile(Cpu.model(), library, version, Choice.ranges(chosen)),
        Finding.summary(findings, library, request.matrix(), standings));
  }

  /** The choices by their trials for all eigenvalues at this order. */
  private Map<Trial, Choice> eigensolves(List<Choice> choices, int order) {
    Map<Trial, Choice> trials = new LinkedHashMap<>();
    choices.forEach(choice -> trials.put(eigensolve(choice, order), choice));
    return trials;
  }

  private Trial eigensolve(Choice choice, int order) {
    Trial trial = choice.eigensolve(order);
    return request.matrix().map(matrix -> matrix.in(trial)).orElse(trial);
  }

  private Map<Choice, Estimate> speedups(
      Round round, List<Choice> choices, Choice standard, int order) {
    Map<Choice, Estimate> speedups = new HashMap<>();
    eigensolves(choices, order)
        .forEach(
            (trial, choice) ->
                speedups.put(choice, round.speedup(trial, eigensolve(standard, order))));
    return speedups;
  }

  /**
   * The library and driver that clearly beat the default ones, or else those. Empty if no native
   * library works.
   */
  private Optional<Choice> pickLibrary() throws IOException {
    if (libraries.isEmpty()) {
      return Optional.empty();
    }
    int order = request.matrix().map(Input::order).orElse(LIBRARY_ORDER);
    Choice standard = new Choice(libraries.get(0), 1);
    List<Standings.Line> champions = new ArrayList<>();
    for (String library : libraries) {
      Map<Trial, Choice> drivers = eigensolves(Rivals.drivers(backends.probe(library)), order);
      Round heat = measure(drivers.keySet(), 1, timetable.librariesEnd());
      Standings.of(heat, drivers, eigensolve(standard, order)).stream()
          .findFirst()
          .ifPresentOrElse(champions::add, () -> standings.untimed().add(library));
    }
    double least = champions.stream().mapToDouble(Standings.Line::micros).min().orElse(0);
    List<Choice> hopeful =
        champions.stream()
            .filter(line -> line.micros() < HOPELESS * least)
            .map(Standings.Line::choice)
            .toList();
    Map<Trial, Choice> entered = eigensolves(hopeful, order);
    entered.put(eigensolve(standard, order), standard);
    Round race =
        measure(entered.keySet(), entered.size() > 1 ? VERDICT_FORKS : 1, timetable.librariesEnd());
    standings.libraries().addAll(Standings.of(race, entered, eigensolve(standard, order)));
    champions.stream()
        .filter(line -> !race.has(eigensolve(line.choice(), order)))
        .forEach(standings.libraries()::add);
    return Optional.of(Choice.proven(speedups(race, hopeful, standard, order), standard));
  }

  private List<Finding> race(Optional<Choice> inLapack) throws IOException {
    SortedMap<Integer, List<Choice>> entered = new TreeMap<>();
    for (int order : request.orders()) {
      List<Choice> choices = new ArrayList<>(rivals.inJava(order));
      if (inLapack.isPresent()) {
        choices.addAll(
            Rivals.inLapack(order, inLapack.get(), backends.probe(inLapack.get().backend())));
      }
      entered.put(order, choices);
    }
    Round race = measure(trialsOf(entered), RACE_FORKS, timetable.raceEnd());
    if (race.rows().isEmpty()) {
      throw new InvalidInputException(
          "the time limit came before any order was measured, so no profile was saved; allow more with --time-limit");
    }
    SortedMap<Integer, List<Choice>> challenges = new TreeMap<>();
    entered.forEach(
        (order, choices) -> {
          Choice standard = rivals.byDefault(order);
          standings
              .orders()
              .addAll(Standings.of(race, eigensolves(choices, order), eigensolve(standard, order)));
          Choice winner = Choice.mostPromising(speedups(race, choices, standard, order), standard);
          challenges.put(order, winner.equals(standard) ? List.of() : List.of(standard, winner));
        });
    Round rematch = measure(trialsOf(challenges), VERDICT_FORKS, timetable.rematchEnd());
    List<Finding> findings = new ArrayList<>();
    challenges.forEach(
        (order, pair) -> {
          Choice standard = rivals.byDefault(order);
          Map<Choice, Estimate> speedups = speedups(rematch, pair, standard, order);
          Choice tuned = Choice.proven(speedups, standard);
          Round latest = rematch.has(eigensolve(standard, order)) ? rematch : race;
          findings.add(
              new Finding(
                  order,
                  standard,
                  tuned,
                  latest.micros(eigensolve(standard, order)),
                  latest.micros(eigensolve(tuned, order)),
                  tuned.equals(standard)
                      ? Estimate.ONE
                      : speedups.getOrDefault(tuned, Estimate.UNKNOWN),
                  1,
                  Estimate.UNKNOWN));
        });
    return findings;
  }

  private List<Trial> trialsOf(SortedMap<Integer, List<Choice>> byOrder) {
    return byOrder.entrySet().stream()
        .flatMap(each -> eigensolves(each.getValue(), each.getKey()).keySet().stream())
        .toList();
  }

  /** Orders too large to be worth timing follow the last one that was. One matrix has no solve. */
  private List<Finding> trySideBySide(List<Finding> findings, String library) throws IOException {
    int most = request.matrix().isPresent() ? 1 : ThreadsSuite.mostSideBySide();
    List<Trial> trials = new ArrayList<>();
    for (Finding finding : findings) {
      int points = 2 * finding.order();
      if (most > 1
          && finding.order() >= LEAST_SHARED_ORDER
          && points <= ThreadsSuite.LARGEST_WHOLE_SOLVE) {
        Choice alone = finding.onOneThread().on(library);
        trials.addAll(
            List.of(alone.wholeSolve(points), alone.withMatrices(most).wholeSolve(points)));
      }
    }
    Round round = measure(trials, VERDICT_FORKS, 1);
    List<Finding> result = new ArrayList<>();
    int matrices = 1;
    for (Finding finding : findings) {
      Choice alone = finding.onOneThread().on(library);
      Choice shared = alone.withMatrices(most);
      Estimate gain =
          round.speedup(
              shared.wholeSolve(2 * finding.order()), alone.wholeSolve(2 * finding.order()));
      if (!Double.isNaN(gain.value())) {
        matrices = Choice.proven(Map.of(shared, gain), alone).matrices();
      }
      result.add(finding.withSideBySide(matrices, gain));
    }
    return result;
  }

  /** What the time limit leaves unmeasured keeps its default, but a wrong answer ends all. */
  private Round measure(Collection<Trial> trials, int forks, double until) throws IOException {
    Round round = rounds.run(List.copyOf(trials), forks, until);
    if (!round.run().record().failures().isEmpty()) {
      throw new IllegalStateException(
          "a measurement failed, so no profile was saved; see " + round.run().name());
    }
    return round;
  }
}
