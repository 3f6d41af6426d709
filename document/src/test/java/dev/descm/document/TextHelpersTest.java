package dev.descm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels, lines, decades and encodings. */
class TextHelpersTest {
  @Test
  void shortLabelsStayAndLongOnesLoseWhatAllShare() {
    assertThat(ShortLabels.of(List.of("a\nb", "c".repeat(36))))
        .containsExactly("a b", "c".repeat(36));
    String shared = "x".repeat(40);
    assertThat(ShortLabels.of(List.of("a " + shared + " b", "c " + shared)))
        .containsExactly("a … b", "c …");
  }

  @Test
  void labelsThatDifferOnlyInTheMiddleStayDifferentAndKeepWholeCharacters() {
    String side = "😀".repeat(30);
    assertThat(
            ShortLabels.of(List.of("<" + side + "a" + side + ">", "<" + side + "b" + side + ">")))
        .doesNotHaveDuplicates()
        .hasSize(2)
        .allMatch(label -> label.matches("\\d\\. <😀+…😀+>") && label.codePoints().count() < 40);
  }

  @Test
  void linesBreakBetweenWords() {
    assertThat(Lines.wrap("ab cd e toolong f\ng", 5))
        .containsExactly("ab cd", "e", "toolong", "f g");
    assertThat(Lines.wrap("", 5)).containsExactly("");
  }

  @ParameterizedTest
  @CsvSource({"345,2", "0.005,-3", "1.000,0", "-999.9,2", "1000,3", "12e400,401"})
  void theDecadeIsThatOfTheLeadingDigit(BigDecimal value, int decade) {
    assertThat(Decimals.decade(value)).isEqualTo(decade);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anEncodingShowsWithOrWithoutItsMark(Charset charset) {
    for (String text : List.of("x,V", "x", "\uFEFFx,V", "\uFEFFψ")) {
      assertThat(Encodings.markedBy(text.getBytes(charset))).as(text).isEqualTo(charset);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "- x^2|\\- x^2",
        "---|\\---",
        "+ 1|\\+ 1",
        "12. a|12\\. a",
        "1) a|1\\) a",
        "-x^2|-x^2",
        "1.5 a|1.5 a"
      })
  void aParagraphNeverBecomesAList(String text, String markdown) {
    assertThat(new MarkdownWriter(Optional.empty()).paragraph(text).strip()).isEqualTo(markdown);
  }

  @Test
  void dashesNeverJoinInLatex() {
    assertThat(new LatexWriter().paragraph("a---b").strip()).isEqualTo("a-{}-{}-b");
  }

  @Test
  void aLongLabelIsCutBetweenCharacters() {
    assertThat(ChartImage.printable("a".repeat(86) + "😀".repeat(5)))
        .isEqualTo("a".repeat(86) + "😀...");
  }

  @Test
  void anEmptyFileIsUtf8() {
    assertThat(Encodings.markedBy(new byte[0])).isEqualTo(StandardCharsets.UTF_8);
  }
}
