package dev.descm.cli.energies;

import dev.descm.core.Potential;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.util.List;

/**
 * The value of {@code --levels}: the lowest so many, a range of numbers, or every bound state.
 *
 * @param first the number of the lowest
 */
public record Wanted(int first, int count, boolean isAll) implements Serializable {
  /** The library's limit. */
  private static final int HIGHEST = 2_000_000_000;

  public static Wanted parse(String option, String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return new Wanted(0, Integer.MAX_VALUE, true);
    }
    String[] ends = text.split(":", -1);
    if (ends.length == 2) {
      int first = number(option, ends[0], text);
      int last = number(option, ends[1], text);
      if (first < 0 || last < first || last > HIGHEST) {
        throw new InvalidInputException(
            option
                + " A:B takes the numbers of the lowest and the highest level, from 0 to "
                + HIGHEST
                + ", not '"
                + text
                + "'");
      }
      return new Wanted(first, last - first + 1, false);
    }
    int count = number(option, text, text);
    if (count < 1) {
      throw new InvalidInputException(option + " must be at least 1, not " + count);
    }
    return new Wanted(0, count, false);
  }

  private static int number(String option, String part, String text) {
    try {
      return Integer.parseInt(part.strip());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          option
              + " takes a whole number, A:B or all, with numbers up to "
              + HIGHEST
              + ", not '"
              + text
              + "'");
    }
  }

  /** The number, for a job that needs the lowest so many. */
  public int countFor(String job) {
    if (isAll || first > 0) {
      throw new InvalidInputException(job + " needs a number of --levels");
    }
    return count;
  }

  /** For sizing work before the levels are known. */
  public int expected() {
    return isAll ? 10 : count;
  }

  public boolean holds(int level) {
    return level >= first && level - first < count;
  }

  /** The least range that holds both. */
  public Wanted spanning(Wanted other) {
    int lowest = Math.min(first, other.first);
    return isAll
        ? this
        : other.isAll
            ? other
            : new Wanted(
                lowest, Math.max(first + count, other.first + other.count) - lowest, false);
  }

  public Spectrum solve(Solver solver, Potential potential) {
    return isAll
        ? solver.all(potential)
        : first == 0
            ? solver.lowest(potential, count)
            : solver.levels(potential, first, first + count - 1);
  }

  /** Many digits come from all the levels up to the highest. */
  public List<PreciseLevel> solve(Solver solver, Potential potential, int digits) {
    List<PreciseLevel> found =
        solver.digits(
            potential, isAll ? solver.all(potential).levels().size() + 1 : first + count, digits);
    if (found.size() <= first) {
      throw new InvalidInputException(
          "level "
              + first
              + " was not found, since only "
              + found.size()
              + " are bound; levels are numbered from 0");
    }
    return found.subList(first, found.size());
  }

  @Override
  public String toString() {
    return isAll ? "all" : first == 0 ? Integer.toString(count) : first + ":" + (first + count - 1);
  }
}
