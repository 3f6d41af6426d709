package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.sinc.mapped.MappedPlan;
import dev.descm.core.internal.sinc.periodic.PeriodicPlan;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Potentials that go on smoothly past the ends, and so get equally spaced grids. */
class PeriodicProblemsTest {
  private static final WorkspacePool POOL = new WorkspacePool("openblas", Backend.TUNED_THREADS);

  private static Spectrum onEqualSteps(Potential potential, int levels, double tolerance) {
    Solved solved = Solved.lowest(potential, levels, tolerance, POOL);
    assertThat(solved.plan()).isInstanceOf(PeriodicPlan.class);
    return solved.spectrum();
  }

  /** Level n has the wavenumber {@code n + offset}. */
  @ParameterizedTest
  @CsvSource({"dirichlet,1", "neumann,0", "dirichlet:neumann,0.5", "neumann:dirichlet,0.5"})
  void aBoxHasItsWaves(String boundary, double offset) {
    Spectrum box =
        onEqualSteps(Potential.parse("3", Reference.domain("0:pi", boundary)), 150, 1e-12);
    assertThat(box.levels()).hasSize(150);
    for (Level level : box.levels()) {
      BigDecimal truth = BigDecimal.valueOf(3 + Math.pow(level.index() + offset, 2));
      Promise.assertKept(level, truth, 1e-12, 3, boundary);
    }
  }

  /** To first order the constant state rises by the mean of V, which is {@code a I0(k) / e^k}. */
  @Property(tries = 40, seed = "1")
  void aFaintNarrowBumpLiftsTheLowestOfManyLevels(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    double a = Math.pow(10, random.nextDouble(-11.5, -8.5));
    int k = (int) Math.pow(10, random.nextDouble(3, 5));
    Potential bump =
        Potential.parse(
            a + "*exp(" + k + "(cos(4x)-1))",
            Reference.domain("0:pi", random.nextBoolean() ? "periodic" : "neumann"));
    Solved solved = Solved.lowest(bump, 10 + random.nextInt(60), 1e-12, POOL);
    assertThat(solved.plan()).as("equal steps would be too many").isInstanceOf(MappedPlan.class);
    Level ground = solved.spectrum().level(0);
    double mean = a / Math.sqrt(2 * Math.PI * k) * (1 + 0.125 / k);
    assertThat(ground.energy()).as("%s", bump).isCloseTo(mean, within(ground.error()));
  }

  /** To first order the pair lies at 1 - a/2 and 1 + a/2, and a is near the pair's errors. */
  @Property(tries = 40, seed = "1")
  void aPairThatIsBarelyUnresolvedKeepsItsErrors(@ForAll long seed) {
    double a = new Random(new Random(seed).nextLong()).nextDouble(-3e-9, 3e-9);
    Spectrum ring =
        onEqualSteps(
            Potential.parse(a + "*cos(2x)", Reference.domain("0:2pi", "periodic")), 3, 1e-8);
    for (int side = -1; side <= 1; side += 2) {
      Level level = ring.level(side < 0 ? 1 : 2);
      assertThat(level.energy()).isCloseTo(1 + side * Math.abs(a) / 2, within(level.error()));
    }
  }

  /** {@code W'^2 - W''} has the ground state {@code exp(-W)} at zero, for any periodic W. */
  @Property(tries = 60, seed = "1")
  void aSupersymmetricRingHasItsGroundStateAtZero(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int k = 2 + random.nextInt(6);
    String a = Double.toString(random.nextInt(1, 60) / 10.0);
    String b = Double.toString(random.nextInt(1, 20) / 10.0);
    String angle = "(" + k + "x+" + random.nextInt(3) + ")";
    String formula =
        String.format("(%1$s*sin(x)+%2$s*sin%3$s)^2+%1$s*cos(x)+%2$s*%4$s*cos%3$s", a, b, angle, k);
    double tolerance = Math.pow(10, -random.nextInt(5, 12));
    Potential ring = Potential.parse(formula, Reference.domain("0:2pi", "periodic"));
    Level ground = onEqualSteps(ring, 1 + random.nextInt(30), tolerance).level(0);
    assertThat(ground.energy()).as(formula).isCloseTo(0, within(ground.error()));
  }

  /** A term that is too faint to move a level hides the period, so the mapped grids are used. */
  @Property(tries = 60, seed = "2")
  void mappedGridsAgree(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String[] boundaries = {"dirichlet", "neumann", "dirichlet:neumann", "periodic"};
    String[] shapes = {"cos(kx)", "exp(2cos(kx))", "1/(1.1+cos(kx))", "exp(-30sin(kx)^2)"};
    String formula =
        IntStream.range(0, 2)
            .mapToObj(
                term ->
                    ClosedForm.logUniform(random, 1e-6, 100).toPlainString()
                        + (random.nextBoolean() ? "*" : "*(-1)*")
                        + shapes[random.nextInt(4)].replace("k", "" + random.nextInt(1, 5)))
            .reduce("0", (sum, term) -> sum + "+" + term);
    String boundary = boundaries[random.nextInt(4)];
    Domain domain = Reference.domain(boundary.equals("periodic") ? "0:2pi" : "0:pi", boundary);
    int levels = 1 + random.nextInt(20);
    Solved faint = Solved.lowest(Potential.parse(formula + "+1e-40x", domain), levels, 1e-11, POOL);
    assertThat(faint.plan()).isInstanceOf(MappedPlan.class);
    Spectrum mapped = faint.spectrum();
    double loose = Math.pow(10, -random.nextInt(4, 12));
    Solved plain = Solved.lowest(Potential.parse(formula, domain), levels, loose, POOL);
    // Mapped grids serve here too where they are the smaller.
    Statistics.label("equal steps")
        .collect(plain.plan() instanceof PeriodicPlan)
        .coverage(cases -> cases.check(true).percentage(share -> share >= 30));
    for (Level level : plain.spectrum().levels()) {
      Level other = mapped.level(level.index());
      assertThat(level.energy())
          .as("%s of %s, %s", level, formula, boundary)
          .isCloseTo(other.energy(), within(level.error() + other.error()));
    }
  }

  @Test
  void wavefunctionsOfBothParitiesMeetOnOneGrid() {
    Spectrum box = onEqualSteps(Potential.parse("0", Domain.between("0", "1")), 2, 1e-12);
    assertThat(Math.abs(box.wavefunction(0).matrixElement(1, box.wavefunction(1))))
        .isCloseTo(16 / (9 * Math.PI * Math.PI), within(1e-12));
  }
}
