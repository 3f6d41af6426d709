package dev.descm.bench.trials;

/** The verdict on an answer. */
public final class AnswerCheck {
  private AnswerCheck() {}

  /** Fails the fork unless the error is within the limit, and otherwise has it recorded. */
  public static void require(double error, double limit) {
    if (!(error <= limit)) {
      throw new IllegalStateException("wrong answer: the error " + error + " is above " + limit);
    }
    ForkLog.checked(error);
  }
}
