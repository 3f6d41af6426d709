package dev.descm.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** GitHub-flavoured Markdown. */
record MarkdownWriter(Optional<String> chartFolder) implements DocumentWriter {
  @Override
  public String whole(String title, String body) {
    return "# " + escape(title) + "\n" + body;
  }

  @Override
  public String heading(Anchor anchor) {
    return (anchor.heading().minor() ? "\n### " : "\n## ") + escape(anchor.heading().text()) + "\n";
  }

  @Override
  public String contents(List<Anchor> anchors) {
    return Anchor.lines(
            anchors, each -> "[" + escape(each.heading().text()) + "](#" + each.name() + ")")
        .stream()
        .map(line -> "- " + line + "\n")
        .collect(joining("", "\n", ""));
  }

  @Override
  public String paragraph(String text) {
    return "\n" + opening(text) + "\n";
  }

  @Override
  public String bullets(Block.Bullets bullets) {
    return bullets.items().stream()
        .map(item -> "- " + opening(item) + "\n")
        .collect(joining("", "\n", ""));
  }

  @Override
  public String link(Block.Link link) {
    return "\n- ["
        + escape(link.label())
        + "]("
        + link.url()
        + "): "
        + escape(link.remark())
        + "\n";
  }

  @Override
  public String table(Table table) {
    return "\n"
        + row(table.columns().stream().map(MarkdownWriter::escape))
        + row(
            IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.isNumeric(column) ? "--:" : "---"))
        + table.rows().stream()
            .map(cells -> row(cells.stream().map(cell -> escape(cell.text()))))
            .collect(joining());
  }

  @Override
  public String chart(Chart chart) {
    return chartFolder
        .map(folder -> "\n![" + escape(chart.title()) + "](" + folder + chart.name() + ".svg)\n")
        .orElse("");
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |\n"));
  }

  /**
   * At the start of a block, a dash, a plus or a number with a stop would begin a list or a rule.
   */
  private static String opening(String text) {
    return escape(text)
        .stripLeading()
        .replaceFirst("^(?:([0-9]+)(?=[.)]( |$))|(?=[-+]([- ]|$)))", "$1\\\\");
  }

  private static String escape(String text) {
    return Document.oneLine(text)
        .replaceAll("[\\\\`*_\\[\\]|~#$]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
