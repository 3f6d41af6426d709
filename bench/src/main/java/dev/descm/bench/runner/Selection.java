package dev.descm.bench.runner;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The trials of a run, whose back ends have all been seen to work.
 *
 * @param contestants the native libraries among which the back end {@code best} is chosen
 * @param best the trials that won their heats, and are recorded under that back end
 * @param input the user's own problem, if the trials are of one
 * @param notes where it differs from what was asked for
 */
public record Selection(
    List<Trial> trials,
    Backends backends,
    List<String> contestants,
    Set<Trial> best,
    Optional<Input> input,
    List<String> notes) {
  /**
   * What the user asked for.
   *
   * @param sizes empty for each suite's own
   * @param backends the same; a library may be given as {@code NAME=PATH}
   * @param libraries that join the back ends of each suite that compares libraries
   * @param everyRow whether to keep the slow rows that a default run leaves out
   */
  public record Request(
      List<Suite> suites,
      List<Integer> sizes,
      List<String> backends,
      List<String> libraries,
      boolean quick,
      boolean everyRow,
      Optional<Input> input) {}

  /** One that has no trials yet. */
  public Selection(Backends backends, Optional<Input> input) {
    this(new ArrayList<>(), backends, new ArrayList<>(), Set.of(), input, new ArrayList<>());
  }

  public Selection with(List<Trial> others, Set<Trial> winners) {
    return new Selection(others, backends, contestants, winners, input, notes);
  }

  public static Selection of(Request request, JmhOptions jmh) throws IOException {
    Selection selection = new Selection(new Backends(), request.input());
    List<Suite> suites = request.suites().stream().distinct().toList();
    List<String> named = selection.backends.read(request.backends());
    List<String> libraries = selection.backends.readLibraries(request.libraries(), "--library");
    requireTaken(suites, named, libraries);
    // Whoever names sizes, back ends or rows wants all that they name.
    boolean everyRow =
        request.everyRow()
            || !request.sizes().isEmpty()
            || !named.isEmpty()
            || jmh.namesRows()
            || request.input().isPresent();
    for (Suite suite : suites) {
      int before = selection.trials.size();
      selection.add(
          selection.rows(suite, request, selection.backendsOf(suite, named, libraries)).stream()
              .filter(
                  trial ->
                      jmh.selects(trial.withBackend(selection.backends.nameOf(trial.backend()))))
              .filter(trial -> everyRow || !trial.isLarge() || suite.isRoutine(trial))
              .toList());
      if (selection.trials.size() == before) {
        selection.notes.add("the patterns given to JMH leave no row of suite " + suite.id());
      }
    }
    if (selection.trials.isEmpty()) {
      throw new InvalidInputException(
          "no benchmark matches the patterns given to JMH; -- -l lists the rows");
    }
    if (selection.trials.stream().anyMatch(Trial::awaitsHeats)) {
      selection.enter(
          Stream.concat(named.stream().filter(Backend::isNative), libraries.stream())
              .distinct()
              .toList());
    }
    selection.notes.addAll(BackendProbe.bindingNotes(selection.backends.used()));
    return selection;
  }

  private static void requireTaken(List<Suite> suites, List<String> named, List<String> libraries) {
    for (String backend : named) {
      if (Peer.named(backend).isEmpty() && !backend.equals(Trial.BEST)) {
        Backend.requireKnown(backend);
      }
      if (suites.stream().noneMatch(suite -> suite.accepts(backend))) {
        throw new InvalidInputException(
            "suite "
                + suites.get(0).id()
                + " cannot run on "
                + backend
                + "; suite eigensolvers takes every back end");
      }
    }
    if (!libraries.isEmpty() && suites.stream().noneMatch(Suite::comparesLibraries)) {
      throw new InvalidInputException(
          "suite " + suites.get(0).id() + " takes no --library; name its back ends with --backend");
    }
  }

  /** The embedded and the system's library always contest best, lest it be less than its name. */
  private void enter(List<String> libraries) throws IOException {
    contestants.addAll(backends.withUsualLibraries(libraries));
    if (contestants.isEmpty()) {
      throw new BackendUnavailableException(
          Trial.BEST, "no native library works here; see descm doctor");
    }
  }

  private List<Trial> rows(Suite suite, Request request, List<String> chosen) {
    return input
        .map(own -> suite.rowsFor(own, chosen).stream().map(own::in).toList())
        .orElseGet(
            () ->
                suite.trials(
                    sizes(suite, request.sizes(), request.quick()), chosen, request.quick()));
  }

  private List<Integer> sizes(Suite suite, List<Integer> asked, boolean quick) {
    if (asked.isEmpty() || suite.defaultSizes(quick).isEmpty()) {
      return suite.defaultSizes(quick);
    }
    List<Integer> sizes = asked.stream().map(suite::nearestSize).distinct().sorted().toList();
    if (!sizes.containsAll(asked)) {
      notes.add("in suite " + suite.id() + " n is the order 2N+1, so it runs " + sizes);
    }
    return sizes;
  }

  private List<String> backendsOf(Suite suite, List<String> named, List<String> libraries)
      throws IOException {
    List<String> chosen =
        new ArrayList<>(
            named.isEmpty()
                ? suite.defaultBackends()
                : named.stream().filter(suite::accepts).toList());
    if (suite.comparesLibraries()) {
      // The native libraries stand together, and the first stays the baseline.
      int place = (int) chosen.stream().takeWhile(Backend::isNative).count();
      chosen.addAll(place, libraries.stream().filter(each -> !chosen.contains(each)).toList());
    }
    if (chosen.isEmpty()) {
      throw new InvalidInputException("suite " + suite.id() + " runs on none of " + named);
    }
    if (named.isEmpty()
        && chosen.contains(NativeLapack.SYSTEM)
        && !backends.probe(NativeLapack.SYSTEM).works()) {
      notes.add(
          "leaving out the back end system: " + backends.probe(NativeLapack.SYSTEM).problem());
      chosen.remove(NativeLapack.SYSTEM);
    }
    return chosen;
  }

  private void add(List<Trial> wanted) throws IOException {
    for (Trial trial : wanted) {
      String backend = trial.backend();
      boolean hasProbe =
          !backend.equals(Trial.NO_BACKEND)
              && !trial.awaitsHeats()
              && Peer.named(backend).isEmpty();
      if (!hasProbe || trial.suite().canRun(trial, backends.use(backend).abilities())) {
        trials.add(trial);
      }
    }
  }
}
