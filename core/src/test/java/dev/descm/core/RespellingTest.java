package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * One potential in two spellings has one spectrum. {@code -Drespellings=2000} tries more of them.
 */
class RespellingTest {
  private static final int COUNT = Integer.getInteger("respellings", 100);
  private static final Solver SOLVER = Solver.create();

  /** A shape in u: how it is best written, and then as other quotients. */
  private static final List<List<String>> WELLS =
      List.of(
          List.of(
              "-1/cosh(u)^2",
              "-4*exp(2*u) over (1+exp(2*u))^2",
              "-4 over (exp(u)+exp(-u))^2",
              "-2 over 1+cosh(2*u)",
              "sinh(u)^2-cosh(u)^2 over cosh(u)^2"),
          List.of(
              "tanh(u)^2",
              "sinh(u)^2 over cosh(u)^2",
              "(1-exp(2*u))^2 over (1+exp(2*u))^2",
              "cosh(2*u)-1 over cosh(2*u)+1"),
          List.of("-1/cosh(u)", "-2*exp(u) over 1+exp(2*u)", "-cosh(u) over 1+sinh(u)^2"),
          List.of("1-1/(1+u^4)", "u^4 over 1+u^4", "u^4*(1+u^2) over (1+u^2)*(1+u^4)"),
          List.of("-1/(1+u^2)^2", "-(1+u^2) over (1+u^2)^3", "-1 over 1+2*u^2+u^4"),
          List.of("-exp(-u^2)", "-1 over exp(u^2)", "-exp(u-u^2) over exp(u)"),
          List.of("-1/(1+exp(u^2-3))", "-exp(3-u^2) over 1+exp(3-u^2)"));

  private static final List<List<String>> BACKGROUNDS =
      List.of(
          List.of(
              "tanh(u)",
              "sinh(u) over cosh(u)",
              "exp(u)-exp(-u) over exp(u)+exp(-u)",
              "exp(2*u)-1 over exp(2*u)+1"),
          List.of("1/(1+exp(-u))", "exp(u) over 1+exp(u)", "exp(u/2) over 2*cosh(u/2)"),
          List.of("u^2", "u^2+u^4 over 1+u^2", "u^2*cosh(u) over cosh(u)"),
          List.of("cosh(u)", "exp(2*u)+1 over 2*exp(u)", "1+sinh(u)^2 over cosh(u)"),
          List.of("(1-exp(-u))^2", "(exp(u)-1)^2 over exp(2*u)", "1-2*exp(-u)+exp(-2*u) over 1"),
          List.of("sqrt(1+u^2)", "1+u^2 over sqrt(1+u^2)"));

  private record Quotient(String numerator, String denominator) {
    Quotient plus(Quotient other, boolean multipliesThrough) {
      return multipliesThrough
          ? new Quotient(
              "(%s*%s+%s*%s)".formatted(numerator, other.denominator, other.numerator, denominator),
              "(" + denominator + "*" + other.denominator + ")")
          : new Quotient("(" + this + "+" + other + ")", "1");
    }

    @Override
    public String toString() {
      return numerator + "/" + denominator;
    }
  }

  private record Spellings(String plain, Quotient other) {
    static Spellings of(Random random, List<List<String>> shapes, int strength) {
      List<String> shape = shapes.get(random.nextInt(shapes.size()));
      String u =
          "("
              + (3 + random.nextInt(10)) / 10.0
              + "*"
              + (random.nextBoolean() ? "x" : "(x-" + random.nextInt(30) / 10.0 + ")")
              + ")";
      String[] parts =
          shape.get(1 + random.nextInt(shape.size() - 1)).replace("u", u).split(" over ", -1);
      return new Spellings(
          strength + "*(" + shape.get(0).replace("u", u) + ")",
          new Quotient(strength + "*(" + parts[0] + ")", "(" + parts[1] + ")"));
    }

    Spellings plus(Spellings more, boolean multipliesThrough) {
      return new Spellings(plain + "+" + more.plain, other.plus(more.other, multipliesThrough));
    }
  }

  @Test
  void noneDiffersAndFewAreRefused() {
    Random random = new Random(21);
    List<String> refused = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      Spellings both = Spellings.of(random, WELLS, 15 + random.nextInt(40));
      for (List<List<String>> shapes : List.of(WELLS, BACKGROUNDS)) {
        if (random.nextBoolean()) {
          both =
              both.plus(Spellings.of(random, shapes, 1 + random.nextInt(4)), random.nextBoolean());
        }
      }
      List<Level> expected = SOLVER.lowest(Potential.parse(both.plain()), 2).levels();
      try {
        Promise.assertAgree(
            SOLVER.lowest(Potential.parse(both.other().toString()), 2).levels(), expected, both);
      } catch (AccuracyNotReachedException e) {
        refused.add(both.other() + ": " + e.getMessage());
      }
    }
    System.out.println(refused.size() + " of " + COUNT + " respellings were refused: " + refused);
    assertThat(refused).hasSizeLessThanOrEqualTo(COUNT / 100);
  }
}
