package dev.descm.paper;

import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.document.Block;
import dev.descm.document.Block.Heading;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Csv;
import dev.descm.document.Document;
import dev.descm.document.Format;
import dev.descm.document.Table;
import dev.descm.nativeconfig.AtomicFile;
import dev.descm.paper.Chapter.Claim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The whole paper, recomputed, with a verdict on each claim. */
public final class Paper {
  private static final String SOURCE =
      "P. Gaudreau, R. Slevinsky and H. Safouhi, Computing energy eigenvalues of anharmonic oscillators using the double "
          + "exponential Sinc collocation method, Annals of Physics 360 (2015) 520-538.";
  private static final String PRINTED_GROUND_STATE =
      "1.392351641530291855657507876609934184600066711220834088906349323877567431875646528590973563467791759121";

  private Paper() {}

  /** Takes the ten-well spectrum up to this N; the paper went to 1000. */
  public static Document recompute(Solver solver, int largestHalfSize, DoubleConsumer progress) {
    PrintedTables tables = new PrintedTables(solver);
    MeshFigures figures = new MeshFigures(solver);
    List<Chapter> chapters =
        List.of(
            tables.convergence(1),
            tables.convergence(2),
            tables.groundStates(),
            figures.traceAndError(),
            figures.convergence(),
            TenWellSpectrum.of(solver, largestHalfSize, share -> progress.accept(0.85 * share)),
            figures.severalWells(),
            hundredDigits(solver));
    progress.accept(1);
    Table verdicts = Table.of("claims", "claim", "verdict", "evidence");
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Paragraph(SOURCE));
    blocks.add(
        new Paragraph(
            "Every number here was computed by this run (back end "
                + solver.backend()
                + "), except the printed ones and the true "
                + "energies of the tables and error curves, which come from Taylor-series shooting to 40 digits."));
    blocks.addAll(List.of(new Heading("Verdicts"), verdicts));
    for (Chapter chapter : chapters) {
      for (Claim claim : chapter.claims()) {
        verdicts.add(
            Cell.of(claim.statement()), Cell.of(claim.verdict()), Cell.of(claim.evidence()));
      }
      blocks.addAll(chapter.blocks());
    }
    return new Document("The DESCM paper, recomputed", blocks, Map.of(), verdicts);
  }

  private static Chapter hundredDigits(Solver solver) {
    int decimals = PRINTED_GROUND_STATE.length() - 2;
    String ours =
        solver.digits(Potential.parse("x^2+x^4"), 1, decimals + 1).get(0).energy().toPlainString();
    int mismatch = Arrays.mismatch(ours.toCharArray(), PRINTED_GROUND_STATE.toCharArray());
    Table table = Table.of("ground-state", "source", "energy");
    table.add(Cell.of("printed"), Cell.of(PRINTED_GROUND_STATE));
    table.add(Cell.of("ours"), Cell.of(ours));
    int agreeing = mismatch < 0 ? decimals : mismatch - 2;
    return new Chapter(
        List.of(
            Claim.of(
                "The ground state of x^2+x^4 is right to 100 digits.",
                agreeing >= 99,
                agreeing + " of the " + decimals + " printed decimals agree.")),
        List.of(new Heading("The ground state of x^2+x^4"), table));
  }

  /**
   * Writes the page, and a CSV file for each of its tables and figures. Returns the page's path.
   */
  public static Path write(Document paper, Path folder, Consumer<String> notes) throws IOException {
    String page = Format.HTML.render(paper.drawable(notes));
    for (Block block : paper.blocks()) {
      if (block instanceof Table table) {
        AtomicFile.write(folder.resolve(table.name() + ".csv"), Csv.of(table));
      } else if (block instanceof Chart chart) {
        Table points = Table.of(chart.name(), "series", chart.x().label(), chart.y().label());
        for (Series series : chart.series()) {
          for (Point point : series.points()) {
            points.add(Cell.of(series.label()), Cell.exact(point.x()), Cell.exact(point.y()));
          }
        }
        AtomicFile.write(folder.resolve(chart.name() + ".csv"), Csv.of(points));
      }
    }
    Path file = folder.resolve("index.html");
    AtomicFile.write(file, page);
    return file;
  }
}
