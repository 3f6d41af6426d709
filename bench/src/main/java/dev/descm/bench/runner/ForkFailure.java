package dev.descm.bench.runner;

import java.util.stream.Stream;

/** Reads why a JVM failed from what it and JMH printed. */
public final class ForkFailure {
  private static final String CAUSE =
      "[\\w.$]+(Exception|Error)(:.*)?|<failed to invoke.*|Unrecognized .*|Invalid .*|Error: .*"
          + "|#  (SIG|EXCEPTION_).*|Multiple garbage collectors.*";

  private ForkFailure() {}

  public static String causeIn(String console) {
    return Stream.of(CAUSE, "<failure: .*", "<forked VM failed.*")
        .flatMap(
            pattern ->
                console
                    .lines()
                    .filter(line -> line.matches(pattern) && !line.startsWith("org.openjdk.jmh")))
        .findFirst()
        .map(line -> line.replaceFirst("^[\\w.]+Exception: |^# +|^<failure: (.*)>$", "$1"))
        .orElse("the fork gave no result; see jmh.log");
  }
}
