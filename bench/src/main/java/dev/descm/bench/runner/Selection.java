package dev.descm.bench.runner;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The trials of a run, whose back ends have all been seen to work.
 *
 * @param names that the user gave to libraries, by their paths
 * @param input the user's own problem, if the trials are of one
 * @param notes where it differs from what was asked for
 */
public record Selection(
    List<Trial> trials,
    Map<String, BackendProbe> backends,
    Map<String, String> names,
    Optional<Input> input,
    List<String> notes) {
  /** A library under a name of the user's choice. A path with a folder in it is never a name. */
  private static final Pattern NAMED = Pattern.compile("([\\p{L}\\p{N}][\\p{L}\\p{N} ._+-]*)=(.*)");

  /**
   * What the user asked for.
   *
   * @param sizes empty for each suite's own
   * @param backends the same; a library may be given as {@code NAME=PATH}
   * @param everyRow whether to keep the slow rows that a default run leaves out
   */
  public record Request(
      List<Suite> suites,
      List<Integer> sizes,
      List<String> backends,
      boolean quick,
      boolean everyRow,
      Optional<Input> input) {}

  public static Selection of(Request request, JmhOptions jmh) throws IOException {
    Selection selection =
        new Selection(
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new HashMap<>(),
            request.input(),
            new ArrayList<>());
    List<Suite> suites = request.suites();
    List<String> named = request.backends().stream().map(selection::backend).distinct().toList();
    for (String backend : named) {
      if (!Peer.ids().contains(backend)) {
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
    // Whoever names sizes, back ends or rows wants all that they name.
    boolean everyRow =
        request.everyRow()
            || !request.sizes().isEmpty()
            || !named.isEmpty()
            || jmh.namesRows()
            || request.input().isPresent();
    for (Suite suite : suites.stream().distinct().toList()) {
      int before = selection.trials.size();
      selection.add(
          selection.rows(suite, request, selection.backends(suite, named)).stream()
              .filter(trial -> jmh.selects(trial, selection.names.get(trial.backend())))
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
    selection.notes.addAll(BackendProbe.bindingNotes(selection.backends.values()));
    return selection;
  }

  /** The back end that an argument of {@code --backend} stands for. Its name is kept. */
  private String backend(String argument) {
    Matcher given = NAMED.matcher(argument);
    if (!given.matches() || new File(argument).exists()) {
      return absolute(argument);
    }
    String name = given.group(1).strip();
    String path = absolute(given.group(2));
    if (!NativeLapack.isPath(path)) {
      throw new InvalidInputException(
          "in " + argument + " the name must be followed by a library's path");
    }
    if (Backend.isNative(name) || Trial.RESERVED_NAMES.contains(name)) {
      throw new InvalidInputException(
          name + " already names a back end or a file; call " + path + " something else");
    }
    boolean isNew = !names.containsKey(path) && !names.containsValue(name);
    if (!isNew && !name.equals(names.get(path))) {
      throw new InvalidInputException("in " + argument + " the name or the library is given twice");
    }
    names.put(path, name);
    return path;
  }

  /** A fork has the same working folder, but a record should not depend on it. */
  private static String absolute(String backend) {
    return NativeLapack.isPath(backend)
        ? Path.of(backend).toAbsolutePath().normalize().toString()
        : backend;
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

  private List<String> backends(Suite suite, List<String> named) throws IOException {
    List<String> chosen =
        new ArrayList<>(
            named.isEmpty()
                ? suite.defaultBackends()
                : named.stream().filter(suite::accepts).toList());
    if (chosen.isEmpty()) {
      throw new InvalidInputException("suite " + suite.id() + " runs on none of " + named);
    }
    if (named.isEmpty()
        && chosen.contains(NativeLapack.SYSTEM)
        && !probe(NativeLapack.SYSTEM).works()) {
      notes.add("leaving out the back end system: " + probe(NativeLapack.SYSTEM).problem());
      chosen.remove(NativeLapack.SYSTEM);
      backends.remove(NativeLapack.SYSTEM);
    }
    return chosen;
  }

  private void add(List<Trial> wanted) throws IOException {
    for (Trial trial : wanted) {
      if (!trial.backend().equals(Trial.NO_BACKEND) && !Peer.ids().contains(trial.backend())) {
        BackendProbe probe = probe(trial.backend());
        probe.require();
        if (!trial.suite().canRun(trial, probe.abilities())) {
          continue;
        }
      }
      trials.add(trial);
    }
  }

  private BackendProbe probe(String backend) throws IOException {
    BackendProbe probe = backends.get(backend);
    if (probe == null) {
      probe = BackendProbe.of(backend);
      backends.put(backend, probe);
    }
    return probe;
  }
}
