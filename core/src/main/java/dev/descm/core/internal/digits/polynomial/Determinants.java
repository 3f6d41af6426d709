package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.sinc.uniform.wells.EnergyCutoff;
import dev.descm.core.internal.sinc.uniform.wells.Landscape;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** One potential's determinants, each planned once and shared among the levels that it suits. */
public final class Determinants {
  /** Precisions are rounded up to a multiple of this, so that levels ask for the same ones. */
  private static final int GRAIN_BITS = 32;

  /** Heights that differ by a smaller share may be in either order. */
  private static final double HEIGHT_ROUNDING = 1e-13;

  /** The floor is kept to so many bits of the ground state's height, far more than doubles show. */
  private static final int FLOOR_BITS = 128;

  private record Range(double low, double high) {}

  private record Key(double low, double high, DeterminantAccuracy accuracy) {}

  private final Landscape landscape;
  private final Polynomial potential;
  private final double[] bottoms;
  private final double cutoff;
  private final int unit;
  private final Dyadic floor;
  private final double stretch;
  private final Map<Range, EnergyBand> bands = new HashMap<>();
  private final Map<Key, Determinant> planned = new HashMap<>();

  /**
   * Serves the levels below a cutoff.
   *
   * @param stretch at least 1: how many times the predicted precision to use
   */
  public Determinants(Landscape landscape, double cutoff, double stretch) {
    this.landscape = landscape;
    this.potential = landscape.origin().shape().exact().reduced();
    this.bottoms = landscape.minima().stream().mapToDouble(Landscape.Minimum::height).toArray();
    this.cutoff = cutoff;
    this.unit = Math.getExponent(landscape.groundHeight()) - FLOOR_BITS;
    this.floor = Dyadic.near(landscape.exactFloor(), unit);
    this.stretch = stretch;
  }

  /** A well that lies above the energy is left out: crossing it could take any number of terms. */
  EnergyBand bandOf(Dyadic energy) {
    double height = energy.subtract(floor).doubleValue();
    double low = 0;
    double high = cutoff;
    for (double bottom : bottoms) {
      if (bottom <= height * (1 + HEIGHT_ROUNDING)) {
        low = Math.max(low, Math.min(bottom, height));
      } else if (bottom < cutoff) {
        high = Math.min(high, bottom - Math.scalb(0.5, Math.getExponent(bottom - height)));
      }
    }
    return bands.computeIfAbsent(new Range(low, high), this::band);
  }

  private EnergyBand band(Range range) {
    return new EnergyBand(
        potential,
        landscape.origin().centre(),
        range.low(),
        EnergyCutoff.at(landscape, range.high()),
        floor.add(Dyadic.near(new BigDecimal(range.high()), unit)));
  }

  /** One whose zeros are right to {@code 2^error}, and its values besides to so many bits. */
  Determinant within(EnergyBand band, int error, int valueBits, boolean isCheck) {
    int zeroBits = Math.max(valueBits, Math.getExponent(band.high()) + 1 - error);
    return planned.computeIfAbsent(
        new Key(
            band.low(),
            band.high(),
            new DeterminantAccuracy(roundUp(zeroBits), roundUp(valueBits), isCheck)),
        key -> new Determinant(band, key.accuracy()));
  }

  private int roundUp(int bits) {
    return GRAIN_BITS * (int) Math.ceil(stretch * bits / GRAIN_BITS);
  }
}
