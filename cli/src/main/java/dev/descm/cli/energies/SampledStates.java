package dev.descm.cli.energies;

import dev.descm.core.Domain;
import dev.descm.core.Spectrum;
import dev.descm.core.Wavefunction;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The potential and every wavefunction at equally spaced x. */
public final class SampledStates {
  /** So many points show the largest error, which varies no faster than a state does. */
  private static final int ERROR_SAMPLES = 400;

  private static final int MOST_VALUES = 5_000_000;

  /**
   * Unless they were counted out, the points are doubled up to this many, until every state shows.
   */
  private static final int MOST_UNASKED = 20_000;

  private static final double NOTABLE_MIXING = 1e-4;

  private final Spectrum spectrum;
  private final Domain domain;
  private final List<Wavefunction> all;
  private final StateSamples samples;
  private final boolean rangeWasGiven;

  /** Refuses bad options before any solving is done. */
  public static void requireSampling(@Nullable String range, @Nullable Integer points, int levels) {
    if (range != null) {
      ends(range);
    }
    long count = pointCount(points, levels);
    if (count < 2 || count * levels > MOST_VALUES) {
      throw new InvalidInputException(
          "--points must be at least 2, and points times levels at most " + MOST_VALUES);
    }
  }

  private static int pointCount(@Nullable Integer asked, int levels) {
    return asked != null
        ? asked
        : (int) Math.max(601, Math.min(12L * levels + 1, MOST_VALUES / Math.max(1, levels)));
  }

  private static double[] ends(String range) {
    double[] ends;
    try {
      ends = OptionText.split(range, ':').stream().mapToDouble(OptionText::number).toArray();
    } catch (InvalidInputException e) {
      throw e.within("--range");
    }
    if (ends.length != 2 || !(ends[0] < ends[1]) || !Double.isFinite(ends[1] - ends[0])) {
      throw new InvalidInputException(
          "--range takes two rising numbers, such as -3:3, not '" + range + "'");
    }
    return ends;
  }

  public SampledStates(
      Domain domain, Spectrum spectrum, @Nullable String range, @Nullable Integer points) {
    requireSampling(range, points, spectrum.levels().size());
    this.spectrum = spectrum;
    this.domain = domain;
    this.rangeWasGiven = range != null;
    this.all =
        spectrum.levels().stream().map(level -> spectrum.wavefunction(level.index())).toList();
    double[] ends = range != null ? ends(range) : reach();
    int count = pointCount(points, all.size());
    StateSamples taken = StateSamples.of(all, spectrum::weightAt, ends[0], ends[1], count);
    while (points == null
        && range == null
        && taken.firstUnresolved(all, false).isPresent()
        && 2 * count <= Math.min(MOST_UNASKED, MOST_VALUES / all.size())) {
      count = 2 * count - 1;
      taken = StateSamples.of(all, spectrum::weightAt, ends[0], ends[1], count);
    }
    this.samples = taken;
  }

  private int numberOf(int position) {
    return spectrum.levels().get(position).index();
  }

  /** Where the states are, and on to an end of the domain that is near. */
  private double[] reach() {
    double from = all.stream().mapToDouble(Wavefunction::leftEdge).min().orElseThrow();
    double to = all.stream().mapToDouble(Wavefunction::rightEdge).max().orElseThrow();
    double near = (to - from) / 100;
    return new double[] {
      from - domain.left() < near ? domain.left() : from,
      domain.right() - to < near ? domain.right() : to
    };
  }

  /**
   * A warning if the samples do not show a state, as with many nodes, or narrow wells far apart.
   */
  public Optional<String> caution() {
    OptionalInt level = samples.firstUnresolved(all, rangeWasGiven);
    if (level.isPresent()) {
      return Optional.of(
          "the samples are too far apart to show level "
              + numberOf(level.getAsInt())
              + "; narrow --range or raise --points");
    }
    return rangeWasGiven && domain.equals(Domain.line()) && samples.norm(0) < 0.99
        ? Optional.of(
            "--range only chooses what is shown, and these are the levels on the whole line; for walls there, use --domain")
        : Optional.empty();
  }

  /** What a table leaves uncertain of the state that suffers most. */
  public String uncertainty() {
    double[] shares = IntStream.range(0, all.size()).mapToDouble(this::errorOverPeak).toArray();
    int worst =
        IntStream.range(0, shares.length)
            .reduce((a, b) -> shares[b] > shares[a] ? b : a)
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "the table leaves the wavefunctions uncertain by up to %.1e of their peaks, which is in level %d",
        shares[worst],
        numberOf(worst));
  }

  private double errorOverPeak(int level) {
    double[] x = samples.x();
    double error =
        IntStream.iterate(0, i -> i < x.length, i -> i + 1 + x.length / ERROR_SAMPLES)
            .mapToDouble(i -> all.get(level).errorAt(x[i]))
            .max()
            .orElseThrow();
    return error / Math.max(error, samples.peak(level) + Double.MIN_NORMAL);
  }

  /** A warning if a state may be mixed with another of nearly its energy. */
  public Optional<String> mixing() {
    return IntStream.range(0, all.size())
        .filter(level -> all.get(level).mixing() > NOTABLE_MIXING)
        .mapToObj(
            level ->
                "level "
                    + numberOf(level)
                    + " is so close to another that rounding may have mixed their wavefunctions")
        .findFirst();
  }

  public Table table() {
    List<String> columns = new ArrayList<>(List.of("x", "V"));
    IntStream.range(0, all.size()).forEach(level -> columns.add("psi" + numberOf(level)));
    Table table = Table.of("wavefunctions", columns);
    boolean isWeighted = samples.isWeighted();
    for (int i = 0; i < samples.x().length; i++) {
      double x = samples.x()[i];
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(x), Cell.exact(spectrum.potentialAt(x))));
      for (int level = 0; level < all.size(); level++) {
        row.add(Cell.exact(isWeighted ? all.get(level).valueAt(x) : samples.states()[level][i]));
      }
      table.add(row);
    }
    return table;
  }

  public StatesChart chart() {
    return new StatesChart(spectrum, domain, all, samples, rangeWasGiven);
  }
}
