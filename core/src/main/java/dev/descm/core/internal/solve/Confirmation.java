package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.transfer.ShotLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Has the method that did not find some levels check their numbers and energies. Where the two
 * disagree, the problem is solved again without its symmetry and more tightly.
 */
final class Confirmation {
  /** The second try's tolerance is this many times tighter, as far as doubles go. */
  private static final double TIGHTENING = 100;

  private static final double TIGHTEST = 1e-13;

  private Confirmation() {}

  static Solution of(Problem problem, Function<Problem, Solution> method, Workspace workspace) {
    Solution first = checked(method.apply(problem), workspace);
    if (!isDisputed(first)) {
      return first;
    }
    Solution second;
    try {
      second = checked(method.apply(retried(problem)), workspace);
    } catch (OutOfReach | InvalidInputException e) {
      return first;
    }
    boolean isMended =
        second.levels().stream()
                .allMatch(
                    level -> level.outcome() == CheckOutcome.CONFIRMED || !level.meetsTolerance())
            && !isDisputed(second);
    if (!isMended) {
      return first;
    }
    double tolerance = problem.accuracy().tolerance();
    List<Solution.Energy> levels = new ArrayList<>();
    for (Solution.Energy level : second.levels()) {
      double scale = second.found().magnitude(second.first() + levels.size());
      boolean isMet = level.meetsTolerance() || level.error() <= tolerance * scale;
      levels.add(
          new Solution.Energy(
              level.value(),
              level.error(),
              level.place(),
              level.isResolved(),
              isMet,
              level.outcome()));
    }
    return second.with(
        levels,
        List.of(
            "the two methods disagreed at first; these levels are from a second try, without parity, on which they agree"));
  }

  private static boolean isDisputed(Solution solution) {
    return solution.levels().stream().anyMatch(level -> level.outcome() == CheckOutcome.DISPUTED);
  }

  private static Problem retried(Problem problem) {
    PotentialEnergy given = problem.potential();
    Problem.Accuracy accuracy = problem.accuracy();
    double tolerance =
        Math.max(accuracy.tolerance() / TIGHTENING, Math.min(accuracy.tolerance(), TIGHTEST));
    return new Problem(
        new PotentialEnergy(
            given.shape(), given.exact(), given.extent(), given.angularMomentum(), null, false),
        problem.unit(),
        problem.medium(),
        problem.first(),
        problem.levels(),
        new Problem.Accuracy(tolerance, accuracy.isBinding(), 0));
  }

  private static Solution checked(Solution solution, Workspace workspace) {
    CheckOutcome[] outcomes = new CheckOutcome[solution.levels().size()];
    Arrays.fill(outcomes, CheckOutcome.UNCHECKED);
    String obstacle;
    try {
      obstacle =
          solution.found() instanceof ShotLevels
              ? SincCheck.judge(solution, outcomes, workspace)
              : NodeCheck.judge(solution, outcomes);
    } catch (OutOfReach | InvalidInputException e) {
      obstacle = "the other method cannot follow this problem";
    }
    List<Solution.Energy> levels =
        IntStream.range(0, outcomes.length)
            .mapToObj(i -> solution.levels().get(i).with(outcomes[i]))
            .toList();
    int[] unchecked =
        IntStream.range(0, outcomes.length)
            .filter(i -> outcomes[i] == CheckOutcome.UNCHECKED)
            .toArray();
    if (unchecked.length == 0) {
      return solution.with(levels, List.of());
    }
    int lowest = solution.first() + unchecked[0];
    String which =
        unchecked.length == 1
            ? "level " + lowest + " is"
            : unchecked.length + " levels, from level " + lowest + " on, are";
    return solution.with(
        levels,
        List.of(which + " not verified, since " + obstacle + "; the errors rest on one method"));
  }
}
