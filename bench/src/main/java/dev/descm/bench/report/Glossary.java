package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.document.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a stranger must be told before the first table: the names, and the marks. */
final class Glossary {
  private static final String MATRIX =
      "descm finds the energies of a quantum oscillator by assembling a symmetric matrix K of order n and solving for its eigenvalues.";
  private static final String BACK_ENDS =
      "The solve runs on a back end: openblas is native LAPACK from OpenBLAS, f2j is LAPACK translated to pure Java, and simd is descm's own eigensolver on Java's Vector API.";
  private static final String OWN_TIMES =
      "A time is for one call, ± the half-width of its 95% confidence interval. It is a mean over several fresh JVMs, called forks.";
  private static final String UNDISTURBED =
      "The calls that are compared take short turns, and only turns in which nothing else disturbed the core are counted.";
  private static final String JMH_TIMES =
      "is JMH's mean for one call, ± the half-width of JMH's 99.9% confidence interval.";
  private static final String RATIOS =
      "A ratio or a share has its 95% interval in brackets, and a speed-up of 2× means half the time.";
  private static final String PAIRED =
      "It is taken inside each fork, so it need not equal the quotient of the times shown.";
  private static final String NOISY = "A ? marks a time whose error is over a quarter of it.";

  private static final String NEVER_QUIET =
      "A * marks a time for which the machine was never quiet enough: it includes disturbed turns, as do that row's ratios, and may be too long.";

  private Glossary() {}

  /** Nothing for runs that hold only other people's benchmarks. */
  static List<Block> names(List<Run> runs) {
    List<String> inputs =
        runs.stream().map(Run::input).filter(name -> !name.isEmpty()).distinct().toList();
    String subject =
        Stream.of(
                runs.stream().allMatch(run -> !run.input().isEmpty()) ? "" : MATRIX + " ",
                inputs.isEmpty()
                    ? ""
                    : "descm timed the user's own input: " + String.join("; ", inputs) + ". ")
            .collect(Collectors.joining());
    return anyRow(runs, Measurement::isOwn)
        ? List.of(new Block.Paragraph(subject + BACK_ENDS))
        : List.of();
  }

  static Block marks(List<Run> runs, boolean withRatios) {
    List<String> plain =
        runs.stream()
            .filter(run -> run.record().forks().isEmpty() && !run.measurements().isEmpty())
            .map(Run::label)
            .toList();
    List<String> sentences = new ArrayList<>();
    if (plain.size() == runs.size()) {
      sentences.add("A time " + JMH_TIMES);
    } else {
      sentences.add(OWN_TIMES);
      if (!plain.isEmpty()) {
        sentences.add("On " + String.join("; ", plain) + " it " + JMH_TIMES);
      }
    }
    if (runs.stream().anyMatch(run -> !run.record().undisturbed().isEmpty())) {
      sentences.add(UNDISTURBED);
    }
    if (withRatios || anyRow(runs, Measurement::isOwn)) {
      sentences.add(RATIOS);
    }
    if (runs.stream().anyMatch(Run::hasSharedForks)) {
      sentences.add(PAIRED);
    }
    if (anyRow(runs, row -> !row.samples().everQuiet())) {
      sentences.add(NEVER_QUIET);
    }
    if (anyRow(runs, Measurement::hasNoisyTime)) {
      sentences.add(NOISY);
    }
    return new Block.Paragraph(String.join(" ", sentences));
  }

  private static boolean anyRow(List<Run> runs, Predicate<Measurement> test) {
    return runs.stream().flatMap(run -> run.measurements().stream()).anyMatch(test);
  }
}
