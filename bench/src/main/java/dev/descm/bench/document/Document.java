package dev.descm.bench.document;

import java.util.List;
import java.util.Map;

/**
 * A command's result, for people and for programs.
 *
 * @param blocks what the table, Markdown, LaTeX and HTML formats show
 * @param facts what JSON holds besides the rows
 * @param data the rows of CSV and JSON
 */
public record Document(String title, List<Block> blocks, Map<String, Object> facts, Table data) {
  public List<Chart> charts() {
    return blocks.stream().filter(Chart.class::isInstance).map(Chart.class::cast).toList();
  }

  /** Text with its line breaks and other control characters turned into spaces. */
  public static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] =
          Character.isISOControl(characters[i]) || characters[i] >= 0xFFFE ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
