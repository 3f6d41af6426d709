package dev.descm.cli.energies;

import dev.descm.core.Potential;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.util.List;

/** The value of {@code --levels}: a number, or every bound state. */
public record Wanted(int count, boolean isAll) implements Serializable {
  public static Wanted parse(String option, String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return new Wanted(Integer.MAX_VALUE, true);
    }
    try {
      int count = Integer.parseInt(text.strip());
      if (count < 1) {
        throw new InvalidInputException(option + " must be at least 1, not " + count);
      }
      return new Wanted(count, false);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(option + " takes a whole number or all, not '" + text + "'");
    }
  }

  /** The number, for a job that needs one. */
  public int countFor(String job) {
    if (isAll) {
      throw new InvalidInputException(job + " needs a number of --levels");
    }
    return count;
  }

  /** For sizing work before the levels are known. */
  public int expected() {
    return isAll ? 10 : count;
  }

  public Spectrum solve(Solver solver, Potential potential) {
    return isAll ? solver.all(potential) : solver.lowest(potential, count);
  }

  public List<PreciseLevel> solve(Solver solver, Potential potential, int digits) {
    return solver.digits(
        potential, isAll ? solver.all(potential).levels().size() + 1 : count, digits);
  }

  @Override
  public String toString() {
    return isAll ? "all" : Integer.toString(count);
  }
}
