package example;

import dev.descm.core.Level;
import dev.descm.core.Potential;
import dev.descm.core.Solver;

/** Prints three levels of the quartic oscillator, found with native LAPACK. */
public final class Oscillator {
  private Oscillator() {}

  public static void main(String[] args) {
    Solver solver = Solver.create().withBackend("openblas");
    for (Level level : solver.lowest(Potential.parse("x^2 + x^4"), 3).levels()) {
      System.out.println(level + " on " + solver.backend());
    }
  }
}
