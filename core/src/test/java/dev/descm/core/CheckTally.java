package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.error.Reason;
import java.util.ArrayList;
import java.util.List;

/** Counts how the second method's checks came out over many problems. */
final class CheckTally {
  private final List<Object> disputed = new ArrayList<>();
  private final List<Object> unchecked = new ArrayList<>();
  private int problems;

  /** A solve with verification on, whose levels may fall short of the tolerance. */
  Spectrum solve(Solver solver, Potential potential, int levels, Object problem) {
    try {
      return add(solver.withVerification(true).lowest(potential, levels), false, problem);
    } catch (AccuracyNotReachedException e) {
      e.reached()
          .ifPresent(reached -> add(reached, e.reason() == Reason.METHODS_DISAGREE, problem));
      throw e;
    }
  }

  private Spectrum add(Spectrum spectrum, boolean isDisputed, Object problem) {
    problems++;
    if (isDisputed || spectrum.notes().toString().contains("disagreed")) {
      disputed.add(problem);
    } else if (!spectrum.levels().stream().allMatch(Level::isVerified)) {
      unchecked.add(problem);
    }
    return spectrum;
  }

  /** No disagreement, not even on a first try, and under 2% of the problems left unchecked. */
  void assertClean(String kind) {
    System.out.printf(
        "%s: %d problems, %d disagreements, %d not checked%n",
        kind, problems, disputed.size(), unchecked.size());
    assertThat(disputed).isEmpty();
    assertThat(unchecked).hasSizeLessThanOrEqualTo(problems / 50);
  }
}
