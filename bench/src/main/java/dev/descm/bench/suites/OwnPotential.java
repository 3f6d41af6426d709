package dev.descm.bench.suites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.matrix.SymmetricMatrix;
import dev.descm.bench.trials.AnswerCheck;
import dev.descm.bench.trials.Input;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.Level;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.SolvePhase;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Carries the user's problem to the forks, with the levels that its answers are checked against.
 * Those are from a solve to a tighter tolerance, and so from other grids.
 *
 * @param count of the levels that a solve should find
 */
public record OwnPotential(
    CheckedProblem problem, int count, List<Double> energies, List<Double> errors)
    implements Serializable {
  /** The case of every row that times it. */
  static final String CASE = "own";

  /** The record's fact that lists the orders of a solve's matrices. */
  static final String MATRICES = "input's matrices";

  private static final double TIGHTENING = 100;
  private static final int MOST_LISTED = 12;

  /** Solves the problem once, so that one that {@code solve} refuses is refused before any fork. */
  public static Input stage(CheckedProblem problem, Consumer<String> notes) throws IOException {
    Solver solver = problem.applyTo(Solver.create().withBlasThreads(1));
    Potential potential = problem.potential();
    List<Integer> orders = new ArrayList<>();
    Spectrum found =
        SolvePhase.listening(
            (phase, order) -> orders.add(order), () -> problem.solve(solver, potential));
    orders.removeIf(order -> order == 0);
    if (orders.isEmpty()) {
      throw new InvalidInputException(
          "this problem is solved by the second method, which has no matrices to time; time fewer levels, with a constant mass, no weight and no phase");
    }
    found.notes().forEach(notes);
    List<Level> reference = tighter(problem, solver, potential).orElse(found).levels();
    OwnPotential own =
        new OwnPotential(
            problem,
            found.levels().size(),
            reference.stream().map(Level::energy).toList(),
            reference.stream().map(Level::error).toList());
    String digest =
        HexFormat.of()
            .formatHex(SymmetricMatrix.sha256().digest(problem.identity().getBytes(UTF_8)));
    return Input.stage(
        Input.Kind.POTENTIAL,
        problem.name(),
        digest,
        Collections.max(orders),
        Map.of(MATRICES, describe(orders)),
        out -> {
          try (ObjectOutputStream objects = new ObjectOutputStream(out)) {
            objects.writeObject(own);
          }
        });
  }

  private static Optional<Spectrum> tighter(
      CheckedProblem problem, Solver solver, Potential potential) {
    try {
      return Optional.of(
          problem.solve(solver.withTolerance(problem.tolerance() / TIGHTENING), potential));
    } catch (AccuracyNotReachedException e) {
      return e.reached();
    }
  }

  private static String describe(List<Integer> orders) {
    return orders.size()
        + " matrices, of orders "
        + (orders.size() > MOST_LISTED
            ? Collections.min(orders) + " to " + Collections.max(orders)
            : orders.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  static OwnPotential load(String input) {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(Path.of(input))))) {
      return (OwnPotential) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot load the user's problem from " + input, e);
    }
  }

  /** A whole solve on one thread, from the parsed potential. */
  Supplier<Spectrum> solveOn(String backend) {
    Solver solver = problem.applyTo(Solver.create().withBlasThreads(1).withBackend(backend));
    Potential potential = problem.potential();
    return () -> problem.solve(solver, potential);
  }

  /** Each level must agree within the two estimates. The error is over the largest energy. */
  void check(Spectrum found) {
    if (found.levels().size() != count) {
      throw new IllegalStateException(
          "wrong answer: " + found.levels().size() + " levels in place of " + count);
    }
    double scale = energies.stream().mapToDouble(Math::abs).max().orElseThrow() + errors.get(0);
    int first = found.levels().get(0).index();
    ToDoubleFunction<Level> difference =
        level -> Math.abs(level.energy() - energies.get(level.index() - first)) / scale;
    ToDoubleFunction<Level> allowed =
        level -> (level.error() + errors.get(level.index() - first)) / scale;
    Level worst =
        found.levels().stream()
            .limit(energies.size())
            .max(
                Comparator.comparingDouble(
                    level -> difference.applyAsDouble(level) / allowed.applyAsDouble(level)))
            .orElseThrow();
    AnswerCheck.require(difference.applyAsDouble(worst), allowed.applyAsDouble(worst));
  }
}
