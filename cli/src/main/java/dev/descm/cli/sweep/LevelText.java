package dev.descm.cli.sweep;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.descm.cli.energies.EnergyCells;
import dev.descm.core.Level;
import dev.descm.core.PreciseLevel;

/** One level, as a sweep writes it. Its texts are made only when a format asks. */
interface LevelText {
  int index();

  /** With every digit. */
  String energy();

  String error();

  /** For people. */
  String shownEnergy();

  String shownError();

  String parity();

  String status();

  /** Whether its numbers have more digits than a reader of JSON would keep. */
  boolean isPrecise();

  record Rounded(Level level) implements LevelText {
    @Override
    public int index() {
      return level.index();
    }

    @Override
    public String energy() {
      return exact(level.energy());
    }

    @Override
    public String error() {
      return exact(level.error());
    }

    @Override
    public String shownEnergy() {
      return EnergyCells.energy(level).text();
    }

    @Override
    public String shownError() {
      return EnergyCells.error(level).text();
    }

    @Override
    public String parity() {
      return EnergyCells.parity(level.parity());
    }

    @Override
    public String status() {
      return EnergyCells.status(level);
    }

    @Override
    public boolean isPrecise() {
      return false;
    }

    /** The shortest digits that read back exactly; quicker than the JDK's, and the same on all. */
    private static String exact(double value) {
      return NumberOutput.toString(value, true);
    }
  }

  record Precise(PreciseLevel level) implements LevelText {
    @Override
    public int index() {
      return level.index();
    }

    @Override
    public String energy() {
      return EnergyCells.text(level.energy());
    }

    @Override
    public String error() {
      return EnergyCells.scientific(level.error());
    }

    @Override
    public String shownEnergy() {
      return energy();
    }

    @Override
    public String shownError() {
      return error();
    }

    @Override
    public String parity() {
      return EnergyCells.parity(level.parity());
    }

    @Override
    public String status() {
      return EnergyCells.status(level);
    }

    @Override
    public boolean isPrecise() {
      return true;
    }
  }
}
