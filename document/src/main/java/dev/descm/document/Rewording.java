package dev.descm.document;

import java.util.List;
import java.util.function.UnaryOperator;

/** Changes what people read in a document. What programs read stays as it is. */
public record Rewording(UnaryOperator<String> change) {
  public Document of(Document document) {
    return new Document(
        change.apply(document.title()),
        document.blocks().stream().map(this::of).toList(),
        document.facts(),
        document.data());
  }

  private Block of(Block block) {
    if (block instanceof Block.Heading heading) {
      return new Block.Heading(change.apply(heading.text()), heading.minor());
    } else if (block instanceof Block.Paragraph paragraph) {
      return new Block.Paragraph(change.apply(paragraph.text()));
    } else if (block instanceof Block.Bullets bullets) {
      return new Block.Bullets(each(bullets.items()));
    } else if (block instanceof Table table) {
      List<List<Cell>> rows =
          table.rows().stream().map(row -> row.stream().map(this::of).toList()).toList();
      return new Table(table.name(), each(table.columns()), rows, table.keys());
    } else if (block instanceof Chart chart) {
      List<Chart.Series> series = chart.series().stream().map(this::of).toList();
      return new Chart(
          chart.name(), change.apply(chart.title()), of(chart.x()), of(chart.y()), series);
    }
    return block;
  }

  private Cell of(Cell cell) {
    return new Cell(change.apply(cell.text()), cell.value());
  }

  private Chart.Series of(Chart.Series series) {
    return new Chart.Series(change.apply(series.label()), series.style(), series.points());
  }

  private Chart.Axis of(Chart.Axis axis) {
    return new Chart.Axis(
        change.apply(axis.label()), axis.scale(), each(axis.categories()), axis.from(), axis.to());
  }

  private List<String> each(List<String> texts) {
    return texts.stream().map(change).toList();
  }
}
