package dev.descm.core.internal.sinc;

/** The change of variable {@code x = phi(t)} whose equally spaced t are the collocation points. */
public interface CoordinateMap {
  /** The limit of {@code x = a sinh(t/a)} for large a, which polynomials favour. */
  CoordinateMap UNIFORM =
      new CoordinateMap() {
        @Override
        public double position(double t) {
          return t;
        }

        @Override
        public double slope(double x) {
          return 1;
        }

        @Override
        public double inducedPotential(double x) {
          return 0;
        }
      };

  double position(double t);

  /** {@code dx/dt} at the point x. */
  double slope(double x);

  /** What the symmetrising substitution adds to the potential at the point x. */
  double inducedPotential(double x);
}
