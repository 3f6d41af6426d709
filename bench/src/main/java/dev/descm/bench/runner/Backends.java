package dev.descm.bench.runner;

import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The back ends of a run: what the user calls them, and what a probe of each has found. */
public final class Backends {
  /** A library under a name of the user's choice. A path with a folder in it is never a name. */
  private static final Pattern NAMED = Pattern.compile("([\\p{L}\\p{N}][\\p{L}\\p{N} ._+-]*)=(.*)");

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, BackendProbe> probes = new LinkedHashMap<>();
  private final Set<String> used = new LinkedHashSet<>();

  /** The back ends that the arguments of {@code --backend} stand for. Their names are kept. */
  public List<String> read(List<String> arguments) {
    return arguments.stream().map(this::read).distinct().toList();
  }

  /** The same, where only native libraries will do. */
  public List<String> readLibraries(List<String> arguments, String taker) {
    List<String> libraries = read(arguments);
    for (String name : libraries) {
      if (!Backend.isNative(name)) {
        throw new InvalidInputException(
            taker + " takes further native libraries by path, not '" + name + "'");
      }
    }
    return libraries;
  }

  private String read(String argument) {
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

  /** What a back end is called in the record. */
  public String nameOf(String backend) {
    return names.getOrDefault(backend, backend);
  }

  /** Tries a back end, once. */
  public BackendProbe probe(String backend) throws IOException {
    BackendProbe probe = probes.get(backend);
    if (probe == null) {
      probe = BackendProbe.of(backend);
      probes.put(backend, probe);
    }
    return probe;
  }

  /** Refuses a back end that does not work, and has the record describe one that does. */
  public BackendProbe use(String backend) throws IOException {
    BackendProbe probe = probe(backend);
    probe.require();
    used.add(backend);
    return probe;
  }

  /** Those of the embedded and the system's library that work, and then these, which must. */
  public List<String> withUsualLibraries(List<String> further) throws IOException {
    Set<String> libraries = new LinkedHashSet<>();
    for (String usual : List.of(NativeLapack.EMBEDDED, NativeLapack.SYSTEM)) {
      if (probe(usual).works()) {
        libraries.add(usual);
      }
    }
    libraries.addAll(further);
    for (String library : libraries) {
      use(library);
    }
    return List.copyOf(libraries);
  }

  List<BackendProbe> used() {
    return used.stream().map(probes::get).filter(Objects::nonNull).toList();
  }

  /** The native library that a back end loads, or an empty string. */
  String libraryOf(String backend) {
    BackendProbe probe = probes.get(backend);
    return Backend.isNative(backend) ? backend : probe == null ? "" : probe.library();
  }
}
