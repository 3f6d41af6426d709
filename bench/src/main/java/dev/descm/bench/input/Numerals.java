package dev.descm.bench.input;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers as locales and spreadsheets write them. */
final class Numerals {
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
  private static final Pattern OTHER_GROUPING =
      Pattern.compile("(?<=\\d)[ '’\\u00A0\\u202F\\u066C](?=\\d{3}(\\D|$))");

  /** Either a fraction or a whole number of thousands. */
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final char ARABIC_POINT = '\u066B';

  /** The decimal signs that some number of the file is sure to have. */
  private final Set<Character> decimalSigns = new HashSet<>();

  /** Learns from all the scores of a file. */
  Numerals(Stream<String> numbers) {
    numbers
        .map(Numerals::tidy)
        .filter(number -> !isDoubtful(number) && number.matches("[\\d.,]*[.,][\\d.,eE+-]*"))
        .forEach(number -> decimalSigns.add(decimalSignOf(number)));
  }

  /** With the digits and the decimal sign of other scripts turned into ASCII, one for one. */
  static String inAscii(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      characters[i] =
          c == ARABIC_POINT
              ? '.'
              : Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c;
    }
    return new String(characters);
  }

  private static String tidy(String text) {
    return OTHER_GROUPING.matcher(inAscii(text).strip()).replaceAll("");
  }

  private static boolean isDoubtful(String number) {
    return DOUBTFUL.matcher(number).matches();
  }

  private static char decimalSignOf(String number) {
    if (GROUPED_BY_POINTS.matcher(number).matches()) {
      return ',';
    }
    return GROUPED_BY_COMMAS.matcher(number).matches() || !number.contains(",") ? '.' : ',';
  }

  /** Whether nothing in the file tells if this number's one sign groups its digits. */
  boolean isGuess(String text) {
    return isDoubtful(tidy(text)) && decimalSigns.size() != 1;
  }

  /** A guess takes the sign for a decimal one, as JMH would have written it. */
  double read(String text) {
    String number = tidy(text);
    if (!isGuess(text)) {
      char sign = isDoubtful(number) ? decimalSigns.iterator().next() : decimalSignOf(number);
      if ((sign == '.' ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS).matcher(number).matches()) {
        number = number.replace(sign == '.' ? "," : ".", "");
      }
    }
    return JmhResults.number(number);
  }
}
