package dev.descm.cli.energies;

import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import java.util.Optional;

/** The solver's messages, with each cure spelled as the options that apply it. */
public final class Cures {
  private Cures() {}

  public static String explain(InvalidInputException refusal) {
    return refusal.getMessage()
        + (refusal.reason() == Reason.NOT_A_POLYNOMIAL
            ? ", without -N or converge"
            : example(refusal.suggestion()));
  }

  public static String explain(AccuracyNotReachedException shortfall) {
    return shortfall.getMessage() + example(shortfall.suggestion());
  }

  private static String example(Optional<Suggestion> suggestion) {
    return suggestion.map(given -> ", as with " + options(given)).orElse("");
  }

  private static String options(Suggestion suggestion) {
    return switch (suggestion.kind()) {
      case DOMAIN -> "--domain " + suggestion.value();
      case RING -> "--domain " + suggestion.value() + " --boundary periodic";
      case PARAMETER -> "--param " + suggestion.value() + "=1";
    };
  }
}
