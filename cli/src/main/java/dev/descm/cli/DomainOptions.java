package dev.descm.cli;

import dev.descm.cli.energies.Geometry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the particle can be. */
final class DomainOptions {
  @Option(
      names = "--domain",
      paramLabel = "A:B",
      description = "Its ends, such as 0:inf or -pi/2:pi/2 (default: -inf:inf).")
  @Nullable String ends;

  @Option(
      names = "--boundary",
      paramLabel = "B",
      description =
          "dirichlet (default), neumann, periodic, antiperiodic, or a,b for a psi + b psi' = 0; or LEFT:RIGHT.")
  @Nullable String boundary;

  @Option(
      names = "--l",
      paramLabel = "L",
      description = "The radial equation with this angular momentum, on 0:inf unless set.")
  @Nullable String angularMomentum;

  @Option(
      names = "--phase",
      paramLabel = "T",
      description = "On a ring, psi(B) = exp(iT) psi(A), as for a Bloch wave; in radians.")
  @Nullable String phase;

  Geometry geometry() {
    return new Geometry(ends, boundary, angularMomentum, phase);
  }
}
