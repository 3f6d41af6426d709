package dev.descm.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.core.Domain;
import dev.descm.core.Potential;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The files of the repository's {@code reference} folder. */
public final class ReferenceData {
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

  /** A problem with its known energies, by level. */
  public record Case(Potential potential, Map<Integer, BigDecimal> energies) {}

  private ReferenceData() {}

  /** A file's rows, without its header. */
  public static List<List<String>> rows(String file) {
    try (InputStream in = Objects.requireNonNull(ReferenceData.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> List.of(line.split(COMMA_OUTSIDE_QUOTES, -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The known 40-digit energies of a potential, by level. It must be spelled as in the file. */
  public static Map<Integer, BigDecimal> energies(String potential) {
    Map<Integer, BigDecimal> known = new TreeMap<>();
    for (List<String> row : rows("energies.csv")) {
      if (row.get(0).equals(potential)) {
        known.put(Integer.valueOf(row.get(1)), new BigDecimal(row.get(2)));
      }
    }
    if (known.isEmpty()) {
      throw new IllegalArgumentException("there is no reference energy for " + potential);
    }
    return known;
  }

  /** A problem of {@code general-energies.csv} that has the default boundaries. */
  public static Case named(String name) {
    List<List<String>> rows =
        rows("general-energies.csv").stream()
            .filter(row -> row.get(0).equals(name) && row.get(3).isEmpty())
            .toList();
    Map<Integer, BigDecimal> known = new TreeMap<>();
    rows.forEach(row -> known.put(Integer.valueOf(row.get(4)), new BigDecimal(row.get(5))));
    String[] ends = rows.get(0).get(2).split(":", -1);
    return new Case(Potential.parse(rows.get(0).get(1), Domain.between(ends[0], ends[1])), known);
  }

  /** The energies of a problem of {@code more-energies.csv}, by level; empty if it has none. */
  public static Map<Integer, BigDecimal> moreEnergies(String name) {
    Map<Integer, BigDecimal> known = new TreeMap<>();
    rows("more-energies.csv").stream()
        .filter(row -> row.get(0).equals(name))
        .forEach(row -> known.put(Integer.valueOf(row.get(2)), new BigDecimal(row.get(3))));
    return known;
  }

  public static BigDecimal energy(String potential, int level) {
    return Objects.requireNonNull(energies(potential).get(level), "no such reference level");
  }

  /** The ground state of {@code x^2+x^4} to 10,000 digits. */
  public static BigDecimal quarticGroundState() {
    return new BigDecimal(rows("energies-10000-digits.csv").get(0).get(2));
  }
}
