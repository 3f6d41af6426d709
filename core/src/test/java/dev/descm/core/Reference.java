package dev.descm.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** Values computed elsewhere, by other methods. */
final class Reference {
  record Energy(String potential, int level, BigDecimal value) {
    @Override
    public String toString() {
      return potential + " level " + level;
    }
  }

  /** A row of the file of general problems. */
  record General(String name, Potential potential, int level, BigDecimal value) {
    @Override
    public String toString() {
      return name + " level " + level;
    }
  }

  private Reference() {}

  static List<General> general() {
    return rows("general-energies.csv").stream()
        .map(
            row ->
                new General(
                    row[0],
                    Potential.parse(row[1], domain(row[2], row[3].replace("\"", ""))),
                    Integer.parseInt(row[4]),
                    new BigDecimal(row[5])))
        .toList();
  }

  static Potential on(String formula, String ends) {
    return Potential.parse(formula, domain(ends, ""));
  }

  /** From the spelling of the command line. */
  static Domain domain(String ends, String boundary) {
    Domain domain = Domain.between(ends.split(":", -1)[0], ends.split(":", -1)[1]);
    String[] sides = boundary.split(":", -1);
    return boundary.equals("periodic")
        ? domain.periodic()
        : domain.withBoundaries(boundary(sides[0]), boundary(sides[sides.length - 1]));
  }

  private static Boundary boundary(String text) {
    String[] factors = text.split(",", -1);
    return factors.length == 2
        ? Boundary.robin(factors[0], factors[1])
        : text.equals("neumann") ? Boundary.neumann() : Boundary.dirichlet();
  }

  static List<String[]> rows(String file) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Energy> energies(String file) {
    return rows(file).stream()
        .map(row -> new Energy(row[0], Integer.parseInt(row[1]), new BigDecimal(row[2])))
        .toList();
  }

  static List<Energy> energies() {
    return energies("energies.csv");
  }

  static BigDecimal energy(String potential, int level) {
    return energies().stream()
        .filter(row -> row.potential().equals(potential) && row.level() == level)
        .findFirst()
        .orElseThrow()
        .value();
  }
}
