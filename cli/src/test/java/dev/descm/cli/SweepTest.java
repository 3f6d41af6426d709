package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  /** The first problem and the third do not confine. */
  private static final String WITH_BAD_ROWS = "sweep g*x^2 --param g=0,1,-1,4,9 --levels 2";

  @TempDir Path folder;

  private Outcome fromFile(String content, String charset, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("input.csv"), content, Charset.forName(charset));
    return Outcome.of(
        Stream.concat(Stream.of("sweep", "--format", "csv", "--input", file), Stream.of(more))
            .toArray());
  }

  @Test
  void crossesListsAndRangesInOrder() {
    Outcome outcome =
        Outcome.ofLine("sweep g*x^2+c --param c=0:1:4 --param g=1:1e4:3:log --format csv")
            .expect(0);
    assertThat(outcome.column("g")).startsWith("1", "100", "10000", "1");
    assertThat(outcome.column("c"))
        .containsSubsequence("0", "0.333333333333333", "0.666666666666667", "1");
    assertThat(Arrays.copyOf(outcome.numbers("energy"), 4))
        .containsExactly(new double[] {1, 10, 100, 4.0 / 3}, within(1e-10));
  }

  /** Legendre's equation has the levels l (l + 1). */
  @Test
  void takesEveryNameForTheVariableOfAStiffness() {
    for (String name : List.of("x", "s", "t", "rho", "xi", "theta")) {
      Outcome outcome =
          Outcome.ofLine(
                  "sweep 0 --domain -1:1 --param g=2 --levels 3 --format csv",
                  "--stiffness",
                  "g*(1-" + name + "^2)")
              .expect(0);
      assertThat(outcome.numbers("energy")).containsExactly(new double[] {0, 4, 12}, within(1e-9));
    }
  }

  @Test
  void theOutputDoesNotDependOnThreadsOrShards() {
    String sweep = "sweep x^2+g*x^4+g*x --param g=0:10:1500 --levels 3 --format csv";
    String whole = Outcome.ofLine(sweep, "--threads", 1).expect(0).out();
    assertThat(Outcome.ofLine(sweep, "--threads", 5).out()).isEqualTo(whole);
    List<String> joined = new ArrayList<>();
    for (int part = 1; part <= 7; part++) {
      Outcome.ofLine(sweep, "--shard", part + "/7")
          .out()
          .lines()
          .skip(part == 1 ? 0 : 1)
          .forEach(joined::add);
    }
    assertThat(joined).isEqualTo(whole.lines().toList());
  }

  @Test
  void resumesFromAKillAtAnyByte() throws IOException {
    Path file = folder.resolve("out.csv");
    Outcome.ofLine(WITH_BAD_ROWS, "--out", file).expect(2);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length <= whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(Outcome.ofLine(WITH_BAD_ROWS, "--resume", "--out", file).expect(2).err())
          .contains("row 1, g=0", "row 3, g=-1", "left out: 2");
      assertThat(file).hasBinaryContent(whole);
    }
  }

  @Test
  void anotherSweepsFileIsLeftUntouched() throws IOException {
    Path file = folder.resolve("out.csv");
    Outcome.ofLine("sweep g*x^2 --param g=1:4:4 --shard 2/2 --out", file).expect(0);
    String before = Files.readString(file);
    for (String other :
        List.of(
            "g*x^4 --param g=1:4:4 --shard 2/2",
            "g*x^2 --param g=1:4:5 --shard 2/2",
            "h*x^2 --param h=1:4:4 --shard 2/2",
            "g*x^2 --param g=1:4:4 --shard 2/2 --tol 1e-6",
            "g*x^2 --param g=1:4:4 --shard 1/2",
            "g*x^2 --param g=1:4:4")) {
      assertThat(Outcome.ofLine("sweep " + other + " --resume --out", file).expect(2).err())
          .contains("different sweep");
    }
    assertThat(Outcome.ofLine("sweep g*x^2 --param g=1,2 --out", file).expect(2).err())
        .contains("--overwrite");
    assertThat(file).hasContent(before);
  }

  @Test
  void format1StillResumes() throws IOException {
    List<String> stored = Files.readAllLines(FORMATS.resolve("sweep-1.csv"));
    Path file =
        Files.writeString(
            folder.resolve("out.csv"), String.join("\n", stored.subList(0, 6)) + "\n");
    Outcome.ofLine(
            "sweep a*x^2+g*x^4 --param a=-1:1:2 --levels 2 --resume --out",
            file,
            "--input",
            FORMATS.resolve("sweep-1-input.csv"))
        .expect(0);
    assertThat(Files.readAllLines(file))
        .hasSameSizeAs(stored)
        .startsWith(stored.subList(0, 5).toArray(String[]::new));
    assertThat(new Outcome(0, Files.readString(file), "").numbers("energy")[6])
        .isCloseTo(2.449174072118387, within(1e-12));
  }

  static Stream<Arguments> savedFiles() {
    return Stream.of(
        Arguments.of("g,c\n0.25,-1500\n4,0.001\n", "UTF-8"),
        Arguments.of("\uFEFFG,C\r\n0.25,−1500\r\n\r\n,\r\n4,1e-3", "UTF-8"),
        Arguments.of("\uFEFFg\tnote\tc\r\n0.25\t\t-1500\r\n4\té\t0.001\r\n", "UTF-16LE"),
        Arguments.of("g\tc\n0.25\t-1500\n4\t0.001\n", "UTF-16BE"),
        Arguments.of("Messung für März\n\nc;g;Größe\n-1.500;0,25;ä\n0,001;4;ö\n", "windows-1252"),
        Arguments.of("sep=;\ng;c\n0,25;-1 500,0\n4;1,0E-3\n", "UTF-8"),
        Arguments.of("g, c\r\"0.25\", \"-1,500\"\r4, 0.001\r", "UTF-8"),
        Arguments.of(
            "values of g and c\n#   g        c\n  2.5D-01  -1.5D+03\n  4.0d0    1.0D-3\n",
            "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("savedFiles")
  void readsFilesAsPeopleSaveThem(String content, String charset) throws IOException {
    assertThat(fromFile(content, charset, "g*x^2+c").expect(0).numbers("energy"))
        .containsExactly(new double[] {-1499.5, 2.001}, within(1e-9));
  }

  @Test
  void doubtIsNamedAndNeverGuessed() throws IOException {
    String doubtful = "g;c\n1;1.500\n4;0\n";
    Outcome outcome = fromFile(doubtful, "UTF-8", "g*x^2+c").expect(2);
    assertThat(outcome.err()).contains("line 2", "'1.500'", "--decimal");
    assertThat(outcome.column("g")).containsExactly("4");
    assertThat(fromFile(doubtful, "UTF-8", "g*x^2+c", "--decimal", "comma").expect(0).column("c"))
        .containsExactly("1500", "0");
    assertThat(fromFile("g,c\n\n1,0,5\n", "UTF-8", "g*x^2+c").expect(2).err())
        .contains("line 3", "more cells");
    assertThat(fromFile("g,G ,g\n1,2,3\n", "UTF-8", "g*x^2").expect(2).err())
        .contains("2 columns named g");
    assertThat(fromFile("g,c\n1,0\n\"2,0\n", "UTF-8", "g*x^2+c").expect(2).err())
        .contains("line 3", "quotation mark");
    assertThat(fromFile("g\n0,25\n", "UTF-8", "g*x^2").expect(0).column("g"))
        .containsExactly("0.25");
  }

  @Test
  void aFormulaStaysTextAndReadsBackIn() throws IOException {
    Outcome first =
        fromFile(
                "id;Potential;k\n007;-x^2+x^4;\n=1+1;0,25x²;\n1.10;k x^2;9\nbad;x^3;\n",
                "windows-1252")
            .expect(2);
    assertThat(first.err()).contains("line 5", "does not confine");
    assertThat(first.column("id")).containsExactly("007", "'=1+1", "1.10");
    assertThat(first.out()).contains(",'-x^2+x^4,");
    String back = fromFile(first.out(), "UTF-8").expect(0).out();
    assertThat(back.replaceAll("v1-.*", ""))
        .isEqualTo(first.out().replaceAll("v1-.*", ""))
        .contains("0,25x²");
    assertThat(back.lines().skip(3).findFirst().orElseThrow())
        .containsPattern(",9,0,(3\\.0|2\\.9999999999)");
  }

  @Test
  void aFullWidthSignIsTreatedAsItsAsciiForm() throws IOException {
    Outcome outcome = fromFile("potential,＋n\n＝4x^2,＠a\n﹦9x^2,－b\n", "UTF-8").expect(0);
    assertThat(outcome.numbers("energy")).containsExactly(new double[] {2, 3}, within(1e-11));
    assertThat(outcome.out()).contains("'＋n", "'＝4x^2,'＠a", "'﹦9x^2,'－b");
    Path stored = Files.writeString(folder.resolve("out.csv"), outcome.out().replace("'", ""));
    Outcome.ofLine("sweep --resume --input", folder.resolve("input.csv"), "--out", stored)
        .expect(0);
  }

  @Test
  void writesJsonAndAPlot() throws IOException {
    Outcome outcome =
        Outcome.ofLine(WITH_BAD_ROWS, "--format", "json", "--plot", folder.resolve("levels.svg"))
            .expect(2);
    assertThat(new ObjectMapper().readTree(outcome.out()).at("/levels/5/energy").asDouble())
        .isCloseTo(9, within(1e-11));
    assertThat(folder.resolve("levels.svg")).content().contains("level 1");
  }

  @Test
  void onlyTheColumnsUsedAreEvidenceOfTheDecimalMark() throws IOException {
    String noted = "g,note\n1.250,first\n2.500,\"levels 0,1\"\n3.750,\"0,1\"\n";
    Outcome outcome = fromFile(noted, "UTF-8", "x^2+g*x^4").expect(0);
    assertThat(outcome.column("g")).containsExactly("1.25", "2.5", "3.75");
    assertThat(outcome.err()).isEmpty();
    String formulas = "potential,g,h\ng*x^2,4.000,\"0,5\"\n";
    assertThat(fromFile(formulas, "UTF-8").expect(0).numbers("energy"))
        .containsExactly(new double[] {2}, within(1e-11));
    assertThat(fromFile("g;n\n1,250;0.5\n", "UTF-8", "g*x^2").expect(2).err())
        .contains("--decimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234.567", "1.234,5", "1 234,5", "1'234,567"})
  void aGroupedNumberIsEvidenceOfTheDecimalMark(String grouped) throws IOException {
    String commas = "g\tn\n2.500\ta\n" + grouped + "\tb\n";
    Outcome outcome = fromFile(commas, "UTF-8", "g*x^2").expect(0);
    assertThat(outcome.column("g")).startsWith("2500");
    assertThat(outcome.err()).contains("'2.500' is read as 2500");
    String points = commas.replace('.', '_').replace(',', '.').replace('_', ',');
    assertThat(fromFile(points, "UTF-8", "g*x^2").expect(0).column("g")).startsWith("2500");
    assertThat(fromFile(commas + "0.5\tc\n", "UTF-8", "g*x^2").expect(2).err())
        .contains("'2.500' could have decimals or thousands");
  }

  @Test
  void aCommaInAFormulaIsEvidenceAndAPointIsNot() throws IOException {
    Outcome outcome = fromFile("potential\tg\n0,25g*x^2\t2.500\n", "UTF-8").expect(0);
    assertThat(outcome.numbers("energy")).containsExactly(new double[] {25}, within(1e-10));
    assertThat(outcome.err()).contains("'2.500' is read as 2500");
    assertThat(fromFile("potential\tg\n0.25g*x^2\t2,500\n", "UTF-8").expect(2).err())
        .contains("--decimal");
    assertThat(fromFile("potential\tg\n4.000g*x^2\t0,25\n", "UTF-8").expect(0).err())
        .contains("line 2: '4.000' is read with decimals");
  }

  @Test
  void aReadingAsThousandsIsAnnouncedOnce() throws IOException {
    assertThat(fromFile("g;n\n0,5;a\n1.250;b\n2.500;c\n", "UTF-8", "g*x^2").expect(0).err())
        .contains("line 3: '1.250' is read as 1250", "--decimal point")
        .hasLineCount(1);
    assertThat(fromFile("g;n\n1.250.000;a\n", "UTF-8", "g*x^2").expect(0).err())
        .contains("is read as 1250000");
    assertThat(fromFile("potential\n1,250x^2\n", "UTF-8", "--decimal", "point").expect(0).err())
        .contains("'1,250' is read as 1250");
  }

  @Test
  void aRowOfTotalsGetsANoteAndFullWidthDigitsAreRead() throws IOException {
    Outcome outcome = fromFile("name,g\na,２．２５\nb,４\nTotal,6.25\n", "UTF-8", "g*x^2").expect(0);
    assertThat(outcome.numbers("energy"))
        .containsExactly(new double[] {1.5, 2, 2.5}, within(1e-11));
    assertThat(outcome.err()).contains("line 4: 'Total'");
    assertThat(fromFile("potential\n４ｘ＾２\n", "UTF-8").expect(0).numbers("energy"))
        .containsExactly(new double[] {2}, within(1e-11));
    assertThat(fromFile("g\n10²\n", "UTF-8", "g*x^2").expect(2).err()).contains("not a decimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total", "TOTAL (all runs)", "Total général", "Mean of all runs", "合計："})
  void aSummaryAboveOtherRowsGetsANote(String label) throws IOException {
    String table = "name,g\na,1\n" + label + ",1\nb,4\nSum,5\nSaved on Monday\n";
    assertThat(fromFile(table, "UTF-8", "g*x^2").err())
        .contains("line 3: '" + label + "' looks like a summary", "rows like it: 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean field", "sum rule", "total energy"})
  void aNameIsNoSummary(String name) throws IOException {
    assertThat(fromFile("name,g\na,1\n" + name + ",4\n", "UTF-8", "g*x^2").expect(0).err())
        .isEmpty();
  }

  /** The files were written by releases that took a note for evidence, or no grouped number. */
  @Test
  void aStoredFileResumesUnlessItsNumbersWereMisread() throws IOException {
    Path file = folder.resolve("out.csv");
    for (String name : List.of("noted", "misread", "grouped", "grouped-misread")) {
      String stored = Files.readString(FORMATS.resolve("sweep-1-" + name + ".csv"));
      Files.writeString(file, stored.substring(0, stored.length() - 5));
      Path input = FORMATS.resolve("sweep-1-" + name + "-input.csv");
      Outcome.ofLine("sweep g*x^2 --resume --out", file, "--input", input)
          .expect(name.endsWith("misread") ? 2 : 0);
    }
  }
}
