package dev.descm.paper;

import static dev.descm.paper.Chapter.text;

import dev.descm.core.Collocation;
import dev.descm.core.Mesh;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.paper.TraceMesh;
import dev.descm.document.Block;
import dev.descm.document.Block.Heading;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import dev.descm.paper.Chapter.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The figures on the step h and on convergence in N. */
record MeshFigures(Solver solver) {
  private static final int TRACE_HALF_SIZE = 20;
  private static final double CONVERGED = 1e-9;

  /** One level of one potential, with its known energy. */
  private record Case(String name, String formula, int level, double truth) {
    Case(String name, String formula, int level) {
      this(name, formula, level, ReferenceData.energy(formula, level).doubleValue());
    }

    double error(Collocation found) {
      // An exact hit would leave a gap on a log axis.
      return Math.max(Math.ulp(truth) / 2, Math.abs(found.energy(level) - truth));
    }

    String title() {
      return name + " = " + formula.replace("*", " ") + ", level " + level;
    }
  }

  private static final List<Case> EXACT =
      List.of(
          new Case("V1", "x^2-4*x^4+x^6", 0),
          new Case("V2", "4*x^2-6*x^4+x^6", 1),
          new Case("V3", "105/64*x^2-43/8*x^4+x^6-x^8+x^10", 0),
          new Case("V4", "169/64*x^2-59/8*x^4+x^6-x^8+x^10", 1));

  private Collocation solve(Case problem, int halfSize, Mesh mesh) {
    return solver.collocate(
        Potential.parse(problem.formula()), halfSize, mesh, problem.level() + 1);
  }

  Chapter traceAndError() {
    List<Block> blocks =
        new ArrayList<>(List.of(new Heading("Figure 1: trace and error against h, at N = 20")));
    double furthest = 1;
    for (Case problem : EXACT) {
      PolynomialPotential potential =
          PolynomialPotential.of(PolynomialReading.of(problem.formula()));
      Collocation atMinimum = solve(problem, TRACE_HALF_SIZE, Mesh.trace());
      double[] steps =
          IntStream.rangeClosed(40, 170)
              .mapToDouble(percent -> atMinimum.step() * percent / 100)
              .toArray();
      List<Point> traces = new ArrayList<>();
      List<Point> errors = new ArrayList<>();
      for (double step : steps) {
        traces.add(new Point(step, TraceMesh.trace(potential, TRACE_HALF_SIZE, step)));
        errors.add(
            new Point(step, problem.error(solve(problem, TRACE_HALF_SIZE, Mesh.ofStep(step)))));
      }
      double bestStep = errors.stream().min(Comparator.comparingDouble(Point::y)).orElseThrow().x();
      furthest =
          Math.max(furthest, Math.max(bestStep / atMinimum.step(), atMinimum.step() / bestStep));
      List<Point> marks =
          List.of(
              new Point(
                  atMinimum.step(), TraceMesh.trace(potential, TRACE_HALF_SIZE, atMinimum.step())),
              new Point(atMinimum.step(), problem.error(atMinimum)));
      blocks.add(
          new Chart(
              "figure-1-" + problem.name(),
              problem.title(),
              Axis.linear("step h"),
              Axis.log("trace, and absolute error"),
              List.of(
                  new Series("trace of K", Style.LINE, traces),
                  new Series("error", Style.LINE, errors),
                  new Series("at the least trace", Style.MARKS, marks))));
    }
    Claim claim =
        Claim.of(
            "The step that minimises the trace is near the most accurate step.",
            furthest < 1.3,
            text(
                "For the four exact potentials at N = 20 the two differ by at most %.0f%%.",
                100 * (furthest - 1)));
    return new Chapter(List.of(claim), blocks);
  }

  Chapter convergence() {
    List<Series> series =
        EXACT.stream()
            .map(
                problem ->
                    errors(
                        problem.name() + ", level " + problem.level(), problem, Mesh.lambert(), 70))
            .toList();
    double worst = series.stream().mapToDouble(MeshFigures::last).max().orElseThrow();
    return new Chapter(
        List.of(
            Claim.of(
                "The method converges to the four exact energies.",
                worst < 1e-11,
                text("At N = 70 the largest error is %.1e.", worst))),
        List.of(
            new Heading("Figure 2: convergence to the exact energies"),
            new Chart(
                "figure-2",
                "Error on the Lambert-W mesh",
                Axis.linear("N"),
                Axis.log("absolute error"),
                series)));
  }

  Chapter severalWells() {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Heading("Figure 4: both meshes on several wells"),
                new Paragraph("Errors are against the true energies.")));
    List<String> evidence = new ArrayList<>();
    boolean traceWins = true;
    int largest = 75;
    for (Case problem :
        List.of(
            new Case("three wells", "4*x^2-6*x^4+x^6", 1),
            new Case("five wells", "T10(x)-1", 0),
            new Case("ten wells", "T20(x)-1", 0))) {
      Series lambert = errors("Lambert-W mesh", problem, Mesh.lambert(), largest);
      Series trace = errors("trace mesh", problem, Mesh.trace(), largest);
      String name = "figure-4-" + problem.name().replace(' ', '-');
      String title = problem.title().replace(" =", ":");
      List<Series> steps =
          List.of(steps(lambert, problem, Mesh.lambert()), steps(trace, problem, Mesh.trace()));
      blocks.add(new Chart(name + "-step", title, Axis.linear("N"), Axis.log("step h"), steps));
      blocks.add(
          new Chart(
              name + "-error",
              title,
              Axis.linear("N"),
              Axis.log("absolute error"),
              List.of(lambert, trace)));
      traceWins &= settlesAt(trace) < settlesAt(lambert);
      evidence.add(
          problem.name() + ": trace " + describe(trace) + ", Lambert-W " + describe(lambert));
      largest *= 2;
    }
    String all = "When the error stays below 1e-9. For " + String.join(". For ", evidence) + ".";
    return new Chapter(
        List.of(Claim.of("With several wells the trace mesh converges sooner.", traceWins, all)),
        blocks);
  }

  private Series errors(String label, Case problem, Mesh mesh, int largest) {
    return new Series(
        label,
        Style.LINE,
        IntStream.rangeClosed(2, largest)
            .mapToObj(n -> new Point(n, problem.error(solve(problem, n, mesh))))
            .toList());
  }

  private Series steps(Series errors, Case problem, Mesh mesh) {
    return new Series(
        errors.label(),
        Style.LINE,
        errors.points().stream()
            .map(at -> new Point(at.x(), solve(problem, (int) at.x(), mesh).step()))
            .toList());
  }

  private static double last(Series series) {
    return series.points().get(series.points().size() - 1).y();
  }

  /** The N from which the error stays small. */
  private static int settlesAt(Series errors) {
    return 1
        + (int)
            errors.points().stream()
                .filter(point -> point.y() >= CONVERGED)
                .mapToDouble(Point::x)
                .max()
                .orElse(1);
  }

  private static String describe(Series errors) {
    return last(errors) < CONVERGED
        ? "from N = " + settlesAt(errors)
        : text("not by N = %d (error %.0e)", settlesAt(errors) - 1, last(errors));
  }
}
