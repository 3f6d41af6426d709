package dev.descm.bench.trials;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.timing.Player;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The definition of a suite: its rows, their baselines, their cost, and how they share forks. Only
 * the first five methods must be written. An implementation is a record without components, and is
 * listed in {@code META-INF/services}, in the order in which {@code bench all} runs it.
 */
public interface Suite {
  int LEAST_SIZE = 3;
  int LARGEST_ORDER = 10_001;

  /** Beyond this order a call takes seconds, and a noisy machine is seldom quiet for so long. */
  int LARGEST_ROUTINE_ORDER = 2001;

  static List<Suite> all() {
    return SuiteList.ALL;
  }

  static Optional<Suite> find(String id) {
    return Optional.ofNullable(SuiteList.BY_ID.get(id));
  }

  static Suite named(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "unknown suite '" + id + "'; descm bench --list shows them"));
  }

  /** The suite that goes with a JMH class of this simple name. */
  static String idOf(String benchmarkClass) {
    return benchmarkClass.replace("Benchmark", "").toLowerCase(Locale.ROOT);
  }

  /** The JMH class, after which the suite is named. */
  Class<? extends CheckedBenchmark> type();

  String description();

  /** Empty if the suite has no sizes. */
  List<Integer> defaultSizes(boolean quick);

  /** The back end {@code system} among them is left out where it is not installed. */
  List<String> defaultBackends();

  /** The rows at one size, which is 0 if the suite has no sizes. */
  List<Trial> rows(int n, List<String> backends, boolean quick);

  default String id() {
    return idOf(type().getSimpleName());
  }

  default List<Trial> trials(List<Integer> sizes, List<String> backends, boolean quick) {
    return (defaultSizes(quick).isEmpty() ? List.of(0) : sizes)
        .stream().flatMap(n -> rows(n, backends, quick).stream()).toList();
  }

  // Which rows a run has.

  /** The kind of problem that a user can bring to it, if any. */
  default Optional<Input.Kind> takes() {
    return Optional.empty();
  }

  /** The rows for such a problem. The input is put into them afterwards. */
  default List<Trial> rowsFor(Input input, List<String> backends) {
    return rows(input.order(), backends, false);
  }

  default boolean accepts(String backend) {
    return Peer.named(backend).isEmpty() && !backend.equals(Trial.BEST);
  }

  /** Whether the libraries of {@code --library} join its back ends. */
  default boolean comparesLibraries() {
    return false;
  }

  /** The size that is run when this one is asked for. */
  default int nearestSize(int size) {
    return requireSize(size, LARGEST_ORDER);
  }

  default int requireSize(int size, int largest) {
    if (size < LEAST_SIZE || size > largest) {
      throw new InvalidInputException(
          "suite " + id() + " takes sizes from " + LEAST_SIZE + " to " + largest + ", not " + size);
    }
    return size;
  }

  /**
   * Whether a default run has this row, which is a large one. It leaves out what smaller ones have
   * shown to be far behind, and what would take most of its time.
   */
  default boolean isRoutine(Trial row) {
    return true;
  }

  default boolean canRun(Trial row, Abilities ofBackend) {
    return true;
  }

  /**
   * False for a part of a call that no JMH method runs by itself, so that it needs a shared fork.
   */
  default boolean existsAlone(Trial row) {
    return true;
  }

  // What a row is set against. Only rows of its own suite and size are candidates.

  /** The first of these that a run holds is the row's baseline. */
  default List<Rival> baselines(Trial row) {
    return List.of(
        Rival.of(other -> row.hasJobOf(other) && other.isNative()), Rival.of(row::hasJobOf));
  }

  /** The further rows that a report sets it against. */
  default List<Rival> rivals(Trial row) {
    return List.of();
  }

  // What a row costs.

  /** A guess at the time of one call, for planning before anything is measured. */
  default double seconds(Trial row) {
    return RoughCost.values(row.backend(), row.size());
  }

  default double bytes(Trial row) {
    return RoughCost.bytes(row.size());
  }

  /** The textbook's count of operations, whatever a solver really does; NaN if there is none. */
  default double flops(Trial row) {
    return Double.NaN;
  }

  // How rows share forks.

  /** The phases into which a shared fork splits the row's call, or none. */
  default List<String> phases(Trial row) {
    return List.of();
  }

  /** Rows that are parts of one call, or the same call under other names, share its turns. */
  default Trial callOf(Trial row, List<Trial> meeting) {
    return row;
  }

  /** Rows that meet are compared with each other: those of one size, or problem. */
  default String meeting(Trial row) {
    return "n=" + row.size();
  }

  /** Among the rows that meet, those of one job are compared most closely. */
  default String job(Trial row) {
    return "";
  }

  /** Rows that differ in this never share a fork. */
  default String forkKey(Trial row) {
    return "";
  }

  /** What runs in Java beside this call of a further native library, and beside the first one. */
  default Trial yardstick(Trial call, String javaBackend) {
    return call.withBackend(javaBackend);
  }

  default Player.Threading threading(Trial call) {
    if (call.threads() <= 1) {
      return Player.Threading.ONE;
    }
    return Backend.isNative(call.backend()) ? Player.Threading.SPINNING : Player.Threading.SEVERAL;
  }
}
