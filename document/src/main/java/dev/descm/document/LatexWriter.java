package dev.descm.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A whole document for pdflatex, whose booktabs tables can be copied into another. */
final class LatexWriter implements DocumentWriter {
  /** A text column with an entry longer than this wraps. */
  private static final int LONG_TEXT = 48;

  private static final int SHORT_TEXT = 16;

  /** The characters that fit across the landscape page. */
  private static final int PAGE_WIDTH = 165;

  private static final int UNBROKEN_ROWS = 20;

  @Override
  public String whole(String title, String body) {
    return """
        \\documentclass{article}
        \\usepackage[a4paper,landscape,margin=15mm]{geometry}
        \\usepackage{booktabs,longtable}
        \\setlength{\\parindent}{0pt}
        \\begin{document}
        \\section*{%s}
        %s
        \\end{document}
        """
        .formatted(escape(title), body);
  }

  @Override
  public String heading(Anchor anchor) {
    String command = anchor.heading().minor() ? "subsubsection" : "subsection";
    return "\n\\" + command + "*{" + escape(anchor.heading().text()) + "}\n";
  }

  @Override
  public String paragraph(String text) {
    return "\n" + escape(text) + "\n";
  }

  @Override
  public String bullets(Block.Bullets bullets) {
    return bullets.items().stream()
        .map(item -> "\\item " + escape(item) + "\n")
        .collect(joining("", "\n\\begin{itemize}\n", "\\end{itemize}\n"));
  }

  @Override
  public String table(Table table) {
    return table.panels(PAGE_WIDTH).stream().map(LatexWriter::panel).collect(joining());
  }

  private static String panel(Table table) {
    String alignment =
        IntStream.range(0, table.columns().size())
            .mapToObj(column -> alignment(table, column))
            .collect(joining());
    // A short table stays on one page, and needs no second pass to align its heads.
    boolean isLong = table.rows().size() > UNBROKEN_ROWS;
    return (isLong ? "\n{\\small\\begin{longtable}{" : "\n\\begin{center}\\small\\begin{tabular}{")
        + alignment
        + "}\n\\toprule\n"
        + header(table)
        + (isLong ? "\\midrule\n\\endhead\n" : "\\midrule\n")
        + table.rows().stream().map(cells -> row(cells.stream().map(Cell::text))).collect(joining())
        + (isLong
            ? "\\bottomrule\n\\end{longtable}}\n"
            : "\\bottomrule\n\\end{tabular}\\end{center}\n");
  }

  private static String alignment(Table table, int column) {
    if (table.isNumeric(column)) {
      return "r";
    }
    boolean wraps =
        table.rows().stream().anyMatch(row -> row.get(column).text().length() > LONG_TEXT);
    return wraps
        ? String.format(
            Locale.ROOT, "p{%.2f\\linewidth}", Math.max(0.25, 0.8 / (table.columns().size() - 0.9)))
        : "l";
  }

  /** Each heading is broken into lines about as wide as its column. */
  static String header(Table table) {
    return IntStream.range(0, table.columns().size())
        .mapToObj(
            column -> {
              List<String> lines =
                  Lines.wrap(
                      table.columns().get(column), Math.max(SHORT_TEXT, table.width(column)));
              return lines.size() == 1
                  ? escape(lines.get(0))
                  : "\\begin{tabular}[b]{@{}"
                      + (table.isNumeric(column) ? "r" : "l")
                      + "@{}}"
                      + lines.stream().map(LatexWriter::escape).collect(joining("\\\\"))
                      + "\\end{tabular}";
            })
        .collect(joining(" & ", "", " \\\\\n"));
  }

  static String row(Stream<String> cells) {
    return cells.map(LatexWriter::escape).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    return Document.oneLine(text)
        .replaceAll("-(?=-)", "-\0")
        .codePoints()
        .mapToObj(LatexWriter::escape)
        .collect(joining());
  }

  private static String escape(int character) {
    String itself = Character.toString(character);
    return switch (character) {
      case '\0' -> "{}";
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + itself;
      // After a row's end or \item, these would be read as an argument.
      case '[', ']', '*', '`' -> "{" + itself + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\"}";
      case '±' -> "$\\pm$";
      case 'µ' -> "$\\mu$";
      case '×' -> "$\\times$";
      default ->
          hasGlyph(character) ? itself : String.format(Locale.ROOT, "{[}U+%04X{]}", character);
    };
  }

  /** The default fonts stop at ASCII and the accented letters of Latin-1. */
  private static boolean hasGlyph(int character) {
    return character < 0x7F
        || (character >= 0xC0 && character <= 0xFF && "ÐÞðþ÷".indexOf(character) < 0);
  }
}
