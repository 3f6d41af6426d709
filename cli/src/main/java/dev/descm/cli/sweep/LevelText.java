package dev.descm.cli.sweep;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.descm.cli.energies.EnergyCells;
import dev.descm.core.Element;
import dev.descm.core.Level;
import dev.descm.core.PreciseLevel;
import java.util.List;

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

  default boolean isVerified() {
    return false;
  }

  /** Its expectation values. */
  default List<Element> means() {
    return List.of();
  }

  /** The shortest digits that read back exactly; quicker than the JDK's, and the same on all. */
  static String exact(double value) {
    return NumberOutput.toString(value, true);
  }

  record Rounded(Level level, List<Element> means) implements LevelText {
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

    @Override
    public boolean isVerified() {
      return level.isVerified();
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
