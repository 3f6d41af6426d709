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

  private Reference() {}

  static List<String[]> rows(String file) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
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
