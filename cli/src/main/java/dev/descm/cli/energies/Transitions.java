package dev.descm.cli.energies;

import dev.descm.core.Element;
import dev.descm.core.Level;
import dev.descm.core.Operator;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import dev.descm.document.Document;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of {@code transitions}: a line for each pair of levels. */
public record Transitions(List<Line> lines) {
  /** A row for each would take more memory than a spreadsheet has rows. */
  private static final int MOST_PAIRS = 1_000_000;

  /** A legend tells so many starting levels apart. */
  private static final int MOST_COLOURS = 8;

  /** A stick below this share of the highest would not show. */
  private static final double VISIBLE = 1e-4;

  /** One transition. */
  public record Line(Level from, Level to, Element element) {
    double gap() {
      return to.energy() - from.energy();
    }

    double square() {
      return element.value() * element.value();
    }
  }

  public static Transitions of(
      Spectrum from, Wanted starts, Operator operator, Spectrum to, Wanted ends) {
    if ((long) from.levels().size() * to.levels().size() > MOST_PAIRS) {
      throw new InvalidInputException(
          "that is more than the limit of a million pairs of levels; ask for fewer");
    }
    List<List<Element>> elements = from.elements(operator, to);
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < elements.size(); row++) {
      for (int column = 0; column < to.levels().size(); column++) {
        Line line =
            new Line(
                from.levels().get(row), to.levels().get(column), elements.get(row).get(column));
        if (starts.holds(line.from().index()) && ends.holds(line.to().index())) {
          lines.add(line);
        }
      }
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "the levels that were asked for are not bound; " + String.join("; ", from.notes()));
    }
    return new Transitions(lines);
  }

  /** People see the squares too. {@code hamiltonians} are those of the two sides. */
  public Document document(String title, List<String> hamiltonians, Readout readout) {
    Table data = Table.of("transitions", "from", "to", "gap", "element", "error");
    Table shown = Table.of("transitions", "from", "to", "gap", "element", "error", "square");
    for (Line line : lines) {
      Element element = line.element();
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(line.from().index()),
                  Cell.of(line.to().index()),
                  EnergyCells.value(line.gap(), line.from().error() + line.to().error())));
      row.addAll(EnergyCells.of(List.of(element)));
      data.add(row);
      row.add(
          EnergyCells.value(
              line.square(), element.error() * (2 * Math.abs(element.value()) + element.error())));
      shown.add(row);
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                shown,
                new Block.Paragraph(
                    "The levels are those of H = "
                        + hamiltonians.stream()
                            .distinct()
                            .collect(Collectors.joining(" and of H = "))
                        + ". The error is the element's.")));
    readout.physics().caveat().map(Block.Paragraph::new).ifPresent(blocks::add);
    Map<String, Object> facts = readout.facts();
    facts.put("hamiltonian", hamiltonians.get(0));
    facts.put("to_hamiltonian", hamiltonians.get(1));
    return new Document(title + "    (" + readout.label() + ")", blocks, facts, data);
  }

  /** A stick at each gap's size. Within one spectrum, each pair is drawn once. */
  public Chart sticks(String title, Readout readout, boolean areTwoSpectra) {
    Line first = lines.get(0);
    int starts = lines.get(lines.size() - 1).from().index() + 1 - first.from().index();
    int ends = lines.get(lines.size() - 1).to().index() + 1;
    List<Line> drawn =
        lines.stream()
            .filter(
                line ->
                    areTwoSpectra
                        || line.to().index() > line.from().index()
                        || line.from().index() >= ends
                        || line.to().index() < first.from().index())
            .toList();
    double highest = drawn.stream().mapToDouble(Line::square).max().orElse(0);
    Map<String, List<Point>> sticks = new LinkedHashMap<>();
    for (Line line : drawn) {
      if (line.square()
          > Math.max(VISIBLE * highest, line.element().error() * line.element().error())) {
        sticks
            .computeIfAbsent(
                starts > MOST_COLOURS ? "all levels" : "from level " + line.from().index(),
                unused -> new ArrayList<>())
            .add(new Point(Math.abs(line.gap()), line.square()));
      }
    }
    return new Chart(
        "transitions",
        title + Chart.SUBTITLE + readout.label(),
        Axis.linear(readout.axis("gap")),
        Axis.linear("squared element").between(0, highest > 0 ? 1.05 * highest : 1),
        sticks.entrySet().stream()
            .map(entry -> new Series(entry.getKey(), Style.STICKS, entry.getValue()))
            .toList());
  }
}
