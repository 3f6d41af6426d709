package dev.descm.bench.trials;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** The suites that {@code META-INF/services} lists, loaded when they are first wanted. */
final class SuiteList {
  static final List<Suite> ALL =
      ServiceLoader.load(Suite.class, Suite.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  static final Map<String, Suite> BY_ID =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Suite::id, suite -> suite));

  private SuiteList() {}
}
