package dev.descm.bench.suites;

import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import java.io.Serializable;

/** The user's potential and what is wanted of it, in a form that can travel to a fork. */
public interface CheckedProblem extends Serializable {
  Potential potential();

  /** With the problem's mass, units and tolerance. */
  Solver applyTo(Solver solver);

  Spectrum solve(Solver solver, Potential potential);

  double tolerance();

  /** For people, in a line. */
  String name();

  /** All that sets the answer. Two spellings of one problem should give the same text. */
  String identity();
}
