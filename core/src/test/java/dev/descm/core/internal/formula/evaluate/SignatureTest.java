package dev.descm.core.internal.formula.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.formula.parse.Formula;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureTest {
  @ParameterizedTest
  @CsvSource({
    "cos(x)+sin(2x),0,2pi,true",
    "exp(sin(2pi*x+1/3)),1/7,8/7,true",
    "sin(x)^2+sin(x)*cos(x),1,1+pi,true",
    "3,0,1,true",
    "sin(x),0,pi,false",
    "cos(x),0,6.283185307179586,false",
    "cos(x)+1e-30x,0,2pi,false",
    "cos(x^2),0,sqrt(2pi),false",
    "sin(x)^2+cos(x/2),0,2pi,false",
    "x*(1-x),0,1,false"
  })
  void findsOnlyTruePeriods(String function, String left, String right, boolean repeats) {
    assertThat(Signature.repeats(tape(function), tape(left), tape(right))).isEqualTo(repeats);
  }

  private static Tape tape(String text) {
    return TapeCompiler.compile(Formula.parse(text, List.of()), List.of());
  }
}
