package dev.descm.cli;

import dev.descm.core.error.InvalidInputException;
import picocli.CommandLine.Option;

/** Whether a second method checks the levels. */
final class VerifyOption {
  @Option(
      names = "--verify",
      description =
          "Check each level's number and energy by a second method (the default in solve alone).")
  boolean isAsked;

  @Option(names = "--no-verify", description = "Leave that check out.")
  boolean isDeclined;

  boolean isOn(boolean byDefault) {
    if (isAsked && isDeclined) {
      throw new InvalidInputException("give --verify or --no-verify, not both");
    }
    return isAsked || (byDefault && !isDeclined);
  }

  void requireNoneWith(String option) {
    if (isAsked) {
      throw new InvalidInputException(
          "--verify does not go with "
              + option
              + ", whose errors come from a second computation already");
    }
  }
}
