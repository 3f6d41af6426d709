package dev.descm.bench.report;

import dev.descm.bench.results.Run;
import dev.descm.document.Document;
import dev.descm.document.Rewording;
import dev.descm.nativeconfig.NativeLapack;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Calls each library that was given only as a path by its own name, wherever people read. */
final class LibraryNames {
  private static final String KEY = "back end ";

  /** The files that end a back end's summary, after its binding. */
  private static final Pattern FILES = Pattern.compile("(?s), (?:[/~]|[A-Za-z]:\\\\).*");

  private LibraryNames() {}

  /** The facts of a run's environment. Where a library's files lay stays in the record alone. */
  static Map<String, String> environmentOf(Run run) {
    Map<String, String> facts = new LinkedHashMap<>(run.record().environment());
    facts.replaceAll(
        (fact, value) -> fact.startsWith(KEY) ? FILES.matcher(value).replaceFirst("") : value);
    return facts;
  }

  static Document in(Document document, List<Run> runs) {
    Map<String, String> names = names(runs);
    if (names.isEmpty()) {
      return document;
    }
    // One path may begin with another.
    Pattern paths =
        Pattern.compile(
            names.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
    return new Rewording(
            text ->
                paths
                    .matcher(text)
                    .replaceAll(path -> Matcher.quoteReplacement(names.get(path.group()))))
        .of(document);
  }

  /** The path of the library that people read by this name; any other text stays as it is. */
  static String pathOf(String name, List<Run> runs) {
    return names(runs).entrySet().stream()
        .filter(library -> library.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }

  /** Two builds that call themselves the same are numbered. */
  private static Map<String, String> names(List<Run> runs) {
    Map<String, Set<String>> found = new LinkedHashMap<>();
    for (Run run : runs) {
      for (String fact : run.record().environment().keySet()) {
        if (fact.startsWith(KEY) && NativeLapack.isPath(fact)) {
          found
              .computeIfAbsent(fact.substring(KEY.length()), path -> new LinkedHashSet<>())
              .add(ownName(run.fact(fact)));
        }
      }
    }
    Map<String, String> names = new HashMap<>();
    found.forEach(
        (path, own) -> {
          String name = String.join(" or ", own);
          String free = name;
          for (int copy = 2; names.containsValue(free); copy++) {
            free = name + " (" + copy + ")";
          }
          names.put(path, free);
        });
    return names;
  }

  /** MKL describes itself in a whole sentence. */
  private static String ownName(String summary) {
    return summary
        .replaceFirst("(?s), .*", "")
        .replaceFirst("Intel.*Math Kernel Library Version ([\\d.]+).*", "MKL $1");
  }
}
