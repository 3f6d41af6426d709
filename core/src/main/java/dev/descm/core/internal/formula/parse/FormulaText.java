package dev.descm.core.internal.formula.parse;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import org.jspecify.annotations.Nullable;

/** A formula as it was typed, which errors point into. */
record FormulaText(String text) {
  /** An error quotes so many characters on each side, which fits a line of a terminal. */
  private static final int EXCERPT_RADIUS = 24;

  InvalidInputException errorAt(int place, String problem) {
    return errorAt(place, problem, null);
  }

  InvalidInputException errorAt(int place, String problem, @Nullable Suggestion suggestion) {
    // A place in a parameter's value may lie past the end.
    int offset = Math.min(place, text.length());
    int from = Math.max(0, offset - EXCERPT_RADIUS);
    int to = Math.min(text.length(), offset + EXCERPT_RADIUS);
    String excerpt =
        (from > 0 ? "..." : "")
            + text.substring(from, to).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
            + (to < text.length() ? "..." : "");
    int position = text.codePointCount(0, offset) + 1;
    return new InvalidInputException(
        Reason.UNREADABLE_FORMULA,
        "at position " + position + " of \"" + excerpt + "\": " + problem,
        suggestion);
  }
}
