package dev.descm.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DelimitedTest {
  private static final String CHARACTERS = "12.;,| \t\"'#\\a\u00A0\u2003";

  @Test
  void cutsEveryLineAsTheCsvParserDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder line = new StringBuilder();
      random
          .ints(random.nextInt(9), 0, CHARACTERS.length())
          .forEach(i -> line.append(CHARACTERS.charAt(i)));
      for (char delimiter : Delimited.DELIMITERS) {
        assertThat(Delimited.split(line.toString(), delimiter))
            .as("[%s] at [%s]", line, delimiter)
            .isEqualTo(Delimited.parse(line.toString(), delimiter));
      }
    }
  }
}
