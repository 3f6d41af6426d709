package dev.descm.core;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints a file of polynomial reference energies, each recomputed by {@link PowerSeries}. */
public final class RegenerateReference {
  private RegenerateReference() {}

  /** Takes the file and the digits. Of each row it reads only the potential and the level. */
  public static void main(String[] arguments) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(arguments[0]));
    int digits = Integer.parseInt(arguments[1]);
    System.out.println(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",", -1);
      Potential potential = Potential.parse(row[0]);
      int level = Integer.parseInt(row[1]);
      double guess = Solver.create().lowest(potential, level + 1).level(level).energy();
      BigDecimal energy = PowerSeries.energy(potential, level, BigDecimal.valueOf(guess), digits);
      System.out.println(
          row[0] + "," + level + "," + (energy.signum() == 0 ? "0" : scientific(energy, digits)));
    }
  }

  private static String scientific(BigDecimal value, int digits) {
    int decade = value.precision() - value.scale() - 1;
    return value.movePointLeft(decade).setScale(digits - 1).toPlainString() + "e" + decade;
  }
}
