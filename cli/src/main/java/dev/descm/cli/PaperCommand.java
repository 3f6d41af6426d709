package dev.descm.cli;

import dev.descm.core.Solver;
import dev.descm.document.Block;
import dev.descm.document.Document;
import dev.descm.document.Format;
import dev.descm.nativeconfig.Folders;
import dev.descm.paper.Paper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Recomputes the paper's tables, figures and claims into one offline page, with CSV beside it.",
    footer = "  descm paper --out paper")
final class PaperCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: paper).")
  Path folder = Path.of("paper");

  @Option(
      names = "--full",
      description = "Take the ten-well spectrum to the paper's N = 1000, not 700.")
  boolean full;

  @Mixin BackendOption backend;

  PaperCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = backend.solver(terminal);
    Folders.create(folder);
    Document paper = Paper.recompute(solver, full ? 1000 : 700, terminal::progress);
    Path page = Paper.write(paper, folder, terminal::note);
    List<String> verdicts =
        paper.data().rows().stream()
            .map(row -> row.get(0).text() + " [" + row.get(1).text() + "]")
            .toList();
    terminal.print(
        Format.TABLE.render(
            new Document(
                paper.title(), List.of(new Block.Bullets(verdicts)), Map.of(), paper.data())));
    terminal.note("the evidence is in " + page);
    return ExitStatus.DONE;
  }
}
