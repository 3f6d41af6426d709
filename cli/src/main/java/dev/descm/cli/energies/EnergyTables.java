package dev.descm.cli.energies;

import dev.descm.core.Collocation;
import dev.descm.core.Element;
import dev.descm.core.Level;
import dev.descm.core.Operator;
import dev.descm.core.Parity;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Spectrum;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import dev.descm.paper.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results of {@code solve}, under a heading that shows the Hamiltonian. */
public record EnergyTables(String hamiltonian, Readout readout, String backend) {
  public static String heading(String hamiltonian, String label) {
    return "H = " + hamiltonian + "    (" + label + ")";
  }

  /** In physical units a column has the distance to the level below, as a spectrum shows it. */
  private boolean hasSpacing() {
    return readout.printedUnit() != null;
  }

  /** {@code operators} are those that were {@code typed}, with values for their parameters. */
  public Document of(Spectrum spectrum, Operators typed, List<Operator> operators) {
    List<String> columns = new ArrayList<>(List.of("level", "energy", "error", "parity", "status"));
    if (hasSpacing()) {
      columns.add("spacing");
    }
    columns.addAll(typed.columns());
    columns.add("verified");
    Table table = Table.of("levels", columns);
    List<List<Element>> means = Operators.means(spectrum, operators);
    int first = spectrum.levels().get(0).index();
    boolean isMixed = spectrum.levels().stream().map(Level::isVerified).distinct().count() > 1;
    for (Level level : spectrum.levels()) {
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(level.index()),
                  EnergyCells.energy(level),
                  EnergyCells.error(level),
                  parity(level.parity()),
                  status(EnergyCells.status(level))));
      if (hasSpacing()) {
        row.add(
            level.index() == first
                ? Cell.EMPTY
                : EnergyCells.spacing(spectrum.level(level.index() - 1), level));
      }
      row.addAll(EnergyCells.of(means.get(level.index() - first)));
      row.add(new Cell(!isMixed ? "" : level.isVerified() ? "yes" : "no", level.isVerified()));
      table.add(row);
    }
    List<String> remarks = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      remarks.add("expect" + (i + 1) + " is the mean of " + operators.get(i) + ".");
    }
    if (!spectrum.levels().stream().allMatch(Level::isResolved)) {
      remarks.add(
          "An unresolved level is within its error of a neighbour; for a formula with a constant mass and no weight or phase, --digits follows it further.");
    }
    if (spectrum.levels().stream().allMatch(Level::isVerified)) {
      remarks.add("Every level is verified by a second method.");
    }
    Map<String, Object> facts = new HashMap<>();
    spectrum
        .threshold()
        .ifPresent(
            threshold -> {
              facts.put("threshold", threshold);
              remarks.add("The continuum starts at " + EnergyCells.shortest(threshold) + ".");
            });
    return document(table, remarks, facts);
  }

  public Document precise(List<PreciseLevel> levels) {
    List<String> columns =
        new ArrayList<>(List.of("level", "energy", "error", "parity", "status", "splitting"));
    if (hasSpacing()) {
      columns.add("spacing");
    }
    Table table = Table.of("levels", columns);
    int first = levels.get(0).index();
    for (PreciseLevel level : levels) {
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(level.index()),
                  Cell.ofDigits(EnergyCells.text(level.energy())),
                  Cell.ofDigits(EnergyCells.scientific(level.error())),
                  parity(level.parity()),
                  status(EnergyCells.status(level)),
                  level
                      .splitting()
                      .map(EnergyCells::scientific)
                      .map(Cell::ofDigits)
                      .orElse(Cell.EMPTY)));
      if (hasSpacing()) {
        row.add(
            level.index() == first
                ? Cell.EMPTY
                : Cell.ofDigits(EnergyCells.spacing(levels.get(level.index() - first - 1), level)));
      }
      table.add(row);
    }
    List<String> remarks = new ArrayList<>();
    if (levels.stream().anyMatch(level -> level.splitting().isPresent())) {
      remarks.add("The splitting is the distance to the level below.");
    }
    zeroRemark(levels).ifPresent(remarks::add);
    if (!levels.stream().allMatch(PreciseLevel::isResolved)) {
      remarks.add("An unresolved level agrees with a neighbour past these digits.");
    }
    return document(table, remarks, Map.of());
  }

  /** A zero has no significant digits, so it needs words. */
  public static Optional<String> zeroRemark(List<PreciseLevel> levels) {
    return levels.stream()
        .filter(level -> level.energy().signum() == 0)
        .findFirst()
        .map(
            level ->
                "An energy shown as 0 was followed to within "
                    + EnergyCells.scientific(level.error())
                    + " of zero, and may be smaller than that rather than 0; more digits follow it further.");
  }

  public Document atFixedN(Collocation found, int halfSize, Truth truth) {
    Table table = Table.of("levels", "level", "energy", "error", "parity");
    for (int level = 0; level < truth.levels(); level++) {
      double energy = found.energy(level);
      table.add(
          Cell.of(level),
          Cell.formatted("%.16g", energy),
          Cell.formatted("%.1e", truth.errorOf(level, energy)),
          parity(found.parity(level)));
    }
    String remark =
        "N = "
            + halfSize
            + ", h = "
            + found.step()
            + ". The error is measured against the converged energy.";
    return document(table, List.of(remark), Map.of("N", halfSize, "h", found.step()));
  }

  private static Cell parity(Parity parity) {
    return Cell.of(EnergyCells.parity(parity));
  }

  /** People need to see only the exceptions. */
  private static Cell status(String status) {
    return new Cell(status.equals(EnergyCells.OK) ? "" : status, status);
  }

  private Document document(Table table, List<String> remarks, Map<String, Object> more) {
    List<Block> blocks = new ArrayList<>(List.of(table.withoutEmptyColumns()));
    for (String remark : remarks) {
      blocks.add(new Block.Paragraph(remark));
    }
    Map<String, Object> facts = new HashMap<>(more);
    readout.physics().caveat().map(Block.Paragraph::new).ifPresent(blocks::add);
    facts.putAll(readout.facts());
    facts.put("hamiltonian", hamiltonian);
    facts.put("backend", backend);
    return new Document(heading(hamiltonian, readout.label()), blocks, facts, table);
  }
}
