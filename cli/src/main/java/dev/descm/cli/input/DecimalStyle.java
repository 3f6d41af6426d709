package dev.descm.cli.input;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file's numbers use as their decimal mark. Only a number such as 1,234, whose one mark
 * could also group thousands, needs to know; every other spelling is read as it stands.
 */
public enum DecimalStyle {
  POINT,
  COMMA,
  /** Nothing in the file says: 1.234 is taken as it is everywhere in science, but 1,234 is not. */
  LIKELY_POINT,
  UNKNOWN;

  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern UNGROUPED =
      Pattern.compile("[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eEdD][+-]?[0-9]{1,4})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(\\1[0-9]{3})*+((?!\\1)[.,][0-9]+)?");
  private static final Pattern NUMBER_IN_FORMULA = Pattern.compile("[0-9]+(?:[.,][0-9]+)+");

  /** In these functions a comma between digits can also part two arguments. */
  private static final Pattern SEVERAL_ARGUMENTS = Pattern.compile("(?i)min|max|pow");

  /** The mark that this text proves, if it is a number that proves one. */
  static DecimalStyle provedBy(String text) {
    Matcher grouped = GROUPED.matcher(tidy(text));
    if (!grouped.matches() || isInDoubt(text)) {
      return provedByUngrouped(text);
    }
    if (grouped.group(3) != null) {
      return grouped.group(3).startsWith(",") ? COMMA : POINT;
    }
    return grouped.group(1).equals(".") ? COMMA : grouped.group(1).equals(",") ? POINT : UNKNOWN;
  }

  static DecimalStyle provedByUngrouped(String text) {
    String number = tidy(text);
    if (!UNGROUPED.matcher(number).matches() || EITHER.matcher(number).matches()) {
      return UNKNOWN;
    }
    return number.contains(",") ? COMMA : number.contains(".") ? POINT : UNKNOWN;
  }

  /** Whether it is a number in some style. */
  public static boolean isNumber(String text) {
    return UNGROUPED.matcher(tidy(text)).matches() || GROUPED.matcher(tidy(text)).matches();
  }

  /** Whether the text's one mark could be either kind, as in 1,234. */
  static boolean isInDoubt(String text) {
    return EITHER.matcher(tidy(text)).matches();
  }

  /** Whether {@link #read} takes a mark in this text to group thousands. */
  boolean readsThousands(String text) {
    String number = tidy(text);
    if (EITHER.matcher(number).matches()) {
      return this == (number.contains(",") ? POINT : COMMA);
    }
    return !UNGROUPED.matcher(number).matches() && GROUPED.matcher(number).matches();
  }

  /** The numbers in a formula that have a point or a comma. */
  public static List<String> numbersIn(String formula) {
    if (SEVERAL_ARGUMENTS.matcher(formula).find()) {
      return List.of();
    }
    return NUMBER_IN_FORMULA.matcher(narrow(formula)).results().map(MatchResult::group).toList();
  }

  /** Full-width forms as ASCII. Unicode's own folding would also make 102 of 10². */
  public static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] = (char) (characters[i] - '！' + '!');
      }
    }
    return new String(characters);
  }

  private static String tidy(String text) {
    return narrow(text)
        .replace('−', '-')
        .replace('–', '-')
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace('\u2009', ' ')
        .strip();
  }

  public BigDecimal read(String text) {
    String number = tidy(text);
    if (EITHER.matcher(number).matches()) {
      if (this == UNKNOWN || (this == LIKELY_POINT && number.contains(","))) {
        throw new InvalidInputException(
            "'"
                + number
                + "' could have decimals or thousands; say which with --decimal point or --decimal comma");
      }
      number = number.replace(this == COMMA ? "." : ",", "");
    } else if (!UNGROUPED.matcher(number).matches()) {
      Matcher grouped = GROUPED.matcher(number);
      if (!grouped.matches()) {
        throw new InvalidInputException(
            number.isEmpty()
                ? "a number is missing"
                : "'" + abbreviated(number) + "' is not a decimal number");
      }
      number = number.replace(grouped.group(1), "");
    }
    return new BigDecimal(number.replace(',', '.').replace('D', 'E').replace('d', 'E'));
  }

  private static String abbreviated(String text) {
    return text.length() > 40 ? text.substring(0, 40) + "..." : text;
  }

  /** A formula with its decimal commas turned into points. A point in a formula is always one. */
  public String inFormula(String formula) {
    if (SEVERAL_ARGUMENTS.matcher(formula).find()) {
      boolean pointsAreLikely = this == POINT || (this == LIKELY_POINT && !formula.contains(", "));
      if (!pointsAreLikely && narrow(formula).matches("(?s).*[0-9],[0-9].*")) {
        throw new InvalidInputException(
            "a comma between digits could be a decimal mark or part two arguments; use decimal points, and a space after each comma");
      }
      return narrow(formula);
    }
    return NUMBER_IN_FORMULA
        .matcher(narrow(formula))
        .replaceAll(
            number ->
                number.group().contains(",")
                    ? read(number.group()).toPlainString()
                    : number.group());
  }

  /** The shortest spelling that every program reads. */
  public static String write(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return shortest.scale() < 0 && shortest.scale() > -10
        ? shortest.toPlainString()
        : shortest.toString();
  }
}
