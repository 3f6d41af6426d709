package dev.descm.cli.energies;

import dev.descm.core.Collocation;
import dev.descm.core.Level;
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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The results of {@code solve}, under a heading that shows the Hamiltonian. */
public record EnergyTables(String hamiltonian, Physics physics, String backend) {
  public static String heading(String hamiltonian, Physics physics) {
    return "H = " + hamiltonian + "    (" + physics.label() + ")";
  }

  /**
   * In physical units a last column has the distance to the level below, as a spectrum shows it.
   */
  private Table table(String... columns) {
    return Table.of(
        "levels",
        Stream.concat(
                Stream.of(columns),
                Stream.ofNullable(physics.energyUnit()).map(unused -> "spacing"))
            .toList());
  }

  private void add(Table table, Supplier<Cell> spacing, Cell... cells) {
    boolean isFirst = table.rows().isEmpty();
    table.add(
        Stream.concat(
                Stream.of(cells),
                Stream.ofNullable(physics.energyUnit())
                    .map(unused -> isFirst ? Cell.EMPTY : spacing.get()))
            .toList());
  }

  public Document of(Spectrum spectrum) {
    Table table = table("level", "energy", "error", "parity", "status");
    List<String> remarks = new ArrayList<>();
    for (Level level : spectrum.levels()) {
      add(
          table,
          () -> EnergyCells.spacing(spectrum.level(level.index() - 1), level),
          Cell.of(level.index()),
          EnergyCells.energy(level),
          EnergyCells.error(level),
          parity(level.parity()),
          status(EnergyCells.status(level)));
      if (!level.isResolved() && remarks.isEmpty()) {
        remarks.add(
            "An unresolved level is within its error of a neighbour; for a formula, --digits follows it further.");
      }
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
    Table table = table("level", "energy", "error", "parity", "status", "splitting");
    for (PreciseLevel level : levels) {
      add(
          table,
          () -> Cell.ofDigits(EnergyCells.spacing(levels.get(level.index() - 1), level)),
          Cell.of(level.index()),
          Cell.ofDigits(EnergyCells.text(level.energy())),
          Cell.ofDigits(EnergyCells.scientific(level.error())),
          parity(level.parity()),
          status(EnergyCells.status(level)),
          level.splitting().map(EnergyCells::scientific).map(Cell::ofDigits).orElse(Cell.EMPTY));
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
    physics.caveat().map(Block.Paragraph::new).ifPresent(blocks::add);
    Optional.ofNullable(physics.energyUnit()).ifPresent(unit -> facts.put("energy_unit", unit));
    Optional.ofNullable(physics.lengthUnit()).ifPresent(unit -> facts.put("length_unit", unit));
    Optional.ofNullable(physics.rotor())
        .ifPresent(rotor -> facts.put("angle_unit", rotor.angleUnit()));
    facts.put("hamiltonian", hamiltonian);
    facts.put("backend", backend);
    return new Document(heading(hamiltonian, physics), blocks, facts, table);
  }
}
