package dev.descm.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In every format a user's text stays text, and a table keeps its cells. */
class FormatTest {
  private static final String AWKWARD = "<b>&\"x\"</b> | \\end{a} 5% $y_1$ [*](#)\n~^`";

  private static Document of(Block... blocks) {
    return new Document("T", List.of(blocks), Map.of(), Table.of("rows"));
  }

  private static Document ofData(Map<String, Object> facts, Table data) {
    return new Document("T", List.of(), facts, data);
  }

  /** The text as title, heading, paragraph, item, link's label and remark, column and cell. */
  private static Document inEightPlaces(String text) {
    Table table = Table.of("rows", text);
    table.add(Cell.of(text));
    List<Block> blocks =
        List.of(
            new Block.Heading(text),
            new Block.Paragraph(text),
            new Block.Bullets(List.of(text)),
            new Block.Link(text, "a.md", text),
            table);
    return new Document(text, blocks, Map.of(), table);
  }

  private static Table levels() {
    Table table = Table.of("levels", "name", "E");
    table.add(Cell.of("ground"), Cell.formatted("%.1f", 1.25));
    table.add(Cell.of("top"), Cell.of(1000));
    table.add(Cell.of("none"), Cell.exact(Double.NaN));
    return table;
  }

  private static int count(String part, String whole) {
    return whole.split(Pattern.quote(part), -1).length - 1;
  }

  @Test
  void htmlEscapesEveryText() {
    String escaped = "&lt;b&gt;&amp;&quot;x&quot;&lt;/b&gt; | \\end{a} 5% $y_1$ [*](#) ~^`";
    String html = Format.HTML.render(inEightPlaces(AWKWARD));
    assertThat(count(escaped, html)).as("with the page's own title").isEqualTo(9);
    assertThat(html).doesNotContain("<b>").containsPattern("<h2 id=\"[\\w-]+\">");
  }

  @Test
  void markdownEscapesEveryText() {
    String escaped =
        "&lt;b&gt;&amp;\"x\"&lt;/b&gt; \\| \\\\end{a} 5% \\$y\\_1\\$ \\[\\*\\](\\#) \\~^\\`";
    assertThat(count(escaped, Format.MARKDOWN.render(inEightPlaces(AWKWARD)))).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a&%$#_{}; a\\&\\%\\$\\#\\_\\{\\}
      \\input; \\textbackslash{}input
      x^2~; x\\textasciicircum{}2\\textasciitilde{}
      <|>; \\textless{}\\textbar{}\\textgreater{}
      [1]*; {[}1{]}{*}
      --digits; -{}-digits
      é±ψ😀; é$\\pm${[}U+03C8{]}{[}U+1F600{]}
      """)
  void latexEscapesEveryText(String text, String escaped) {
    assertThat(count(escaped, Format.LATEX.render(inEightPlaces(text)))).isEqualTo(8);
  }

  @Test
  void aLatexFragmentKeepsProseInComments() {
    String prose = "word\nword\rword^^Mword ".repeat(20);
    String latex = Format.LATEX.renderTables(of(new Block.Paragraph(prose)));
    assertThat(count("word", latex)).isEqualTo(80);
    assertThat(latex).doesNotContain("^^", "\\documentclass");
    assertThat(latex.lines().filter(line -> line.contains("word")))
        .allMatch(line -> line.startsWith("%"));
  }

  @Test
  void aTerminalGetsNoControlCharacters() {
    assertThat(count("a [2J b", Format.TABLE.render(inEightPlaces("a\033[2J\nb")))).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+x", "-x^2", "@SUM(A1)", "\tx", "\rx", "  =1", "＝1", "'x"})
  void csvDisarmsAFormula(String text) throws IOException {
    assertThat(readCsv(Format.CSV.render(inEightPlaces(text))))
        .containsExactly(List.of("'" + text), List.of("'" + text));
  }

  @Test
  void csvReadsBackWithItsNumbersExact() throws IOException {
    Table table = Table.of("rows", "a,b", "c", "d", "e", "f");
    table.add(
        Cell.of(AWKWARD),
        Cell.formatted("%.1f", -0.1 - 0.2),
        Cell.ofDigits("-1.00000000000000000001"),
        Cell.exact(Double.POSITIVE_INFINITY),
        Cell.of(true));
    assertThat(readCsv(Format.CSV.render(ofData(Map.of(), table))))
        .containsExactly(
            table.columns(),
            List.of(AWKWARD, "-0.30000000000000004", "-1.00000000000000000001", "", "true"));
  }

  private static List<List<String>> readCsv(String csv) throws IOException {
    return CSVFormat.RFC4180.parse(new StringReader(csv)).stream().map(CSVRecord::toList).toList();
  }

  @Test
  void jsonReadsBackWithItsTypes() throws IOException {
    Table table = levels();
    table.add(Cell.of(AWKWARD), Cell.ofDigits("1.00000000000000000001"));
    Map<String, Object> facts = Map.of(AWKWARD, Map.of("list", List.of(1, true, "\0")));
    Map<String, Object> none = new HashMap<>(Map.of("name", "none"));
    none.put("E", null);
    List<?> rows =
        List.of(
            Map.of("name", "ground", "E", 1.25),
            Map.of("name", "top", "E", 1000),
            none,
            Map.of("name", AWKWARD, "E", "1.00000000000000000001"));
    assertThat(new ObjectMapper().readValue(Format.JSON.render(ofData(facts, table)), Object.class))
        .isEqualTo(Map.of(AWKWARD, facts.get(AWKWARD), "levels", rows));
  }

  @Test
  void numbersAlignRightAndTextLeft() {
    Document document = of(levels());
    assertThat(Format.TABLE.render(document))
        .endsWith(
            """
        name       E
        ground   1.3
        top     1000
        none
        """);
    assertThat(Format.MARKDOWN.render(document))
        .endsWith(
            """
        | name | E |
        | --- | --: |
        | ground | 1.3 |
        | top | 1000 |
        | none |  |
        """);
    assertThat(Format.LATEX.render(document))
        .containsSubsequence(
            "{lr}", "name & E \\\\", "ground & 1.3 \\\\", "top & 1000 \\\\", "none &  \\\\");
    assertThat(Format.HTML.render(document))
        .contains("<tr><td>ground</td><td class=\"number\" data-value=\"1.25\">1.3</td></tr>");
  }

  @Test
  void aTableCutIntoPanelsAndPagesShowsEachCellOnce() {
    Table table =
        Table.of("rows", IntStream.range(0, 20).mapToObj(column -> "head").toList()).withKeys(1);
    List<String> values = new ArrayList<>();
    for (int row = 0; row < 40; row++) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of("key")));
      while (cells.size() < 20) {
        values.add("value" + values.size());
        cells.add(Cell.of(values.get(values.size() - 1)));
      }
      table.add(cells);
    }
    for (String latex :
        List.of(Format.LATEX.render(of(table)), Format.LATEX.renderTables(of(table)))) {
      assertThat(
              Pattern.compile("value\\d+")
                  .matcher(latex)
                  .results()
                  .map(found -> found.group())
                  .sorted()
                  .toList())
          .isEqualTo(values.stream().sorted().toList());
      assertThat(latex.lines().filter(line -> line.contains("value")))
          .hasSizeGreaterThan(40)
          .allMatch(line -> line.startsWith("key & "));
    }
  }

  @Test
  void contentsLinkToTheHeadingsThatFollowByGitHubsNames() {
    Document document =
        of(
            new Block.Heading("Before"),
            new Block.Contents(),
            new Block.Heading("V = x^2"),
            new Block.Heading("T", true),
            new Block.Heading("T", true));
    assertThat(Format.MARKDOWN.render(document))
        .contains("\n\n- [V = x^2](#v--x2): [T](#t-1), [T](#t-2)\n\n");
    assertThat(Format.HTML.render(document))
        .contains("href=\"#t-2\"", "<h3 id=\"t-2\">")
        .doesNotContain("href=\"#before\"");
  }

  @Test
  void rewordingChangesOnlyWhatPeopleRead() {
    Document before =
        new Document(
            "old",
            List.of(
                new Block.Heading("old"),
                new Block.Paragraph("old"),
                new Block.Bullets(List.of("old")),
                inEightPlaces("old").data()),
            Map.of("old", "old"),
            inEightPlaces("old").data());
    Document after = new Rewording(text -> text.replace("old", "new")).of(before);
    assertThat(count("new", Format.TABLE.render(after))).isEqualTo(6);
    assertThat(Format.JSON.render(after)).isEqualTo(Format.JSON.render(before));
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt,TABLE",
    "a.CSV,CSV",
    "a.csv.json,JSON",
    "b/a.md,MARKDOWN",
    "a.tex,LATEX",
    "a.html,HTML",
    "csv,",
    "a.md/b,"
  })
  void aFilesEndingImpliesItsFormat(String file, Format format) {
    assertThat(Format.ofFile(Path.of(file))).isEqualTo(Optional.ofNullable(format));
  }
}
