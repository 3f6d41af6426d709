package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as they are pasted from other languages, against the same in plain spelling. */
class NotationTest {
  private static final Domain POSITIVE = Domain.between(0.1, 3);

  private static Potential read(String typed, String parameters) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : parameters == null ? new String[0] : parameters.split(" ", -1)) {
      values.put(pair.split("=", -1)[0], pair.split("=", -1)[1]);
    }
    return Potential.parse(typed, values, POSITIVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      V[x_] := -x^2 + x^6                          ¦                   ¦ -x^2+x^6
      -10 Exp[-x^2]                                ¦                   ¦ -10*exp(-x^2)
      0.25` x^4 + 1.5`20.*^-3 x                    ¦                   ¦ 0.25*x^4+0.0015*x
      V[r_, a_] := 1/2 a r^2 + E^-r Sin[Pi r];     ¦ a=3               ¦ 1.5*x^2+exp(-x)*sin(pi*x)
      \\[Omega]^2 x^2 + Log[2, x] + ArcTan[x]      ¦ ω=2               ¦ 4*x^2+log(x)/log(2)+atan(x)
      Piecewise[{{x, x < 1}, {2, x < 2 || x > 9}}] ¦                   ¦ (x<1)*x+2*(1<x<2)
      If[x > 1 && x < 2, 5, Sinc[x]] + E^(-x)      ¦                   ¦ 5*(1<x<2)+((x<1)+(x>2))*sin(x)/x+exp(-x)
      x.^2 + x.^4                                  ¦                   ¦ x^2+x^4
      V = @(r) 2.^r.*r./3 + heaviside(r-1);        ¦                   ¦ 2^x*x/3+(x>1)
      -600*np.exp(-x**2/8)                         ¦                   ¦ -600*exp(-x^2/8)
      math.cosh(x) + math.log(x, 10) + math.pi     ¦                   ¦ cosh(x)+log10(x)+pi
      np.power(x, 4) + np.sinc(x)                  ¦                   ¦ x^4+sin(pi*x)/(pi*x)
      lambda q: np.where((q<1) | (q>2), q, 0)      ¦                   ¦ x*(x<1)+x*(x>2)
      def V(x): return 0 if abs(x) < 1 else V0     ¦ V0=7              ¦ 7*(x>1)
      -\\frac{x^2}{2} + \\frac{1}{4}x^{4}          ¦                   ¦ -x^2/2+x^4/4
      \\lambda x^4                                 ¦ lambda=1/3        ¦ x^4/3
      -5e^{-x^2}                                   ¦                   ¦ -5*exp(-x^2)
      \\left(x^2-1\\right)^2                       ¦                   ¦ (x^2-1)^2
      $V(r) = D_e\\,(1-e^{-a(r-r_{e})})^2$         ¦ De=2 a=3 r_e=1    ¦ 2*(1-exp(-3*(x-1)))^2
      \\frac12 m\\omega^2x^2 + kx\\sqrt[3]{x}      ¦ m=2 omega=3 k=5   ¦ 9*x^2+5*x^(4/3)
      -V_0\\operatorname{sech}^2 x \\cos 2\\pi x   ¦ V0=4              ¦ -4*cos(2*pi*x)/cosh(x)^2
      2|x-1| + \\left|\\log_{10} x\\right| + \\sqrt2 x ¦               ¦ 2*abs(x-1)+abs(log10(x))+sqrt(2)*x
      4.0D0*(1D0-DEXP(-R))**2                      ¦                   ¦ 4*(1-exp(-x))^2
      0.5_dp*X**2/2 + DMAX1(X, 1.0_8)              ¦                   ¦ x^2/4+max(x,1)
      -k*u^2 + u^4                                 ¦ k=5               ¦ -5*x^2+x^4
      0.5*m*ω^2*x^2                                ¦ m=1/3 omega=2pi   ¦ (2/3)*pi^2*x^2
      -EJ*cos(phi) + EL/2*phi^2                    ¦ EJ=8 EL=0.4       ¦ -8*cos(x)+0.2*x^2
      ax^2 + sin^2(x) + √x + ω₀                    ¦ a=-2 omega_0=1    ¦ -2*x^2+sin(x)^2+sqrt(x)+1
      -V_0e^{-x^2} + a_1x ¦ V0=5 a1=2 ¦ -5*exp(-x^2)+2*x
      exp.(-x.^2) + (x<0.6 | x>2); % Julia or MATLAB ¦ ¦ exp(-x^2)+(x<0.6)+(x>2)
      Piecewise[{{x, x < 1}, {3, True}}] ¦ ¦ (x<1)*x+3*(x>1)
      -e^2/r                                       ¦ e=3               ¦ -9/x
      x**2 if np.sign(x-1)+1 else 1.5*x**2 ¦ ¦ x^2*(1+0.5*(x<1))
      abs(x)>1 and 10 or 0 ¦ ¦ 10*(x>1)
      x>2 and -3 or x>1 and 5 or 7 ¦ ¦ -3*(x>2)+5*(1<x<2)+7*(x<1)
      np.where(-x, 2, 3) + If[0, 5, 1] ¦ ¦ 3+0*x
      @(x) 4*(x & (x>1)) ¦ ¦ 4*(x>1)
      np.heaviside(0*x, 1) + 2*np.heaviside(x-1, 0.3) ¦ ¦ 1+2*(x>1)
      heaviside(max(x-1, 0)) + 2*UnitStep[min(x-2, 0)] ¦ ¦ 0.5+0.5*(x>1)+2*(x>2)
      x^2+5\\cos 2x\\,e^{-x^2} ¦ ¦ x^2+5*cos(2*x)*exp(-x^2)
      \\operatorname{sech}^2 x\\, V_0 + \\sin x\\;\\left(1+x\\right) ¦ V0=4 ¦ 4/cosh(x)^2+sin(x)*(1+x)
      \\cos 2\\sqrt{3}x + \\sin kx \\cdot x ¦ k=2 ¦ cos(2*sqrt(3)*x)+x*sin(2*x)
      \\sin{\\left(x \\right)}^2 + \\cos{x} e^{-x} ¦ ¦ sin(x)^2+cos(x)*exp(-x)
      \\left|2\\left|x\\right|-1\\right| + \\lvert 1-2\\lvert x\\rvert\\rvert ¦ ¦ 2*abs(2*x-1)
      V(x) := \\sqrt[3]{x^2+1} ¦ ¦ (x^2+1)^(1/3)
      x -> x.^2 .+ 3 .- x ¦ ¦ x^2+3-x
      return x**2 ¦ ¦ x^2
      self.k*grid.x**2 ¦ self.k=3 ¦ 3*x^2
      V(\\varphi) = \\varpi^2\\varphi^2 ¦ varpi=3 ¦ 9*x^2
      y^4+Ay^2 ¦ A=2 ¦ x^4+2*x^2
      (x-X)^2 ¦ X=1 ¦ (x-1)^2
      np.floor(x) + Ceiling[-x]*10 ¦ ¦ -9*((x>1)+(x>2))
      mod(-x, 2) + mod(-7, 3) ¦ ¦ 4-x+2*(x>2)
      \\left\\lfloor 2x\\right\\rfloor + ⌈x⌉ ¦ ¦ 1+3*(x>1)+4*(x>2)
      """)
  void readsAsAtHome(String typed, String parameters, String plain) {
    Potential expected = Potential.parse(plain, POSITIVE);
    Potential found = read(typed, parameters);
    for (double x : new double[] {0.3, 1.4, 2.6}) {
      assertThat(found.valueAt(x))
          .as("%s at %s", found, x)
          .isCloseTo(expected.valueAt(x), within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      x.^2.^3             ¦ (a^b)^c            ¦ a^(b^c)
      @(x) x^2^3          ¦ (a^b)^c            ¦ a^(b^c)
      @(x) 5*(-1<x<1)     ¦ (a<x) & (x<b)      ¦ ((a<x)<b)
      x -> 1/2x^2         ¦ a/(2b)             ¦ (a/2)*b
      1//2*x^2            ¦ Julia              ¦ Python
      \\theta(x-1)+x^2   ¦ step(x)            ¦ give it a value
      e^-2x               ¦ e^(a*b)            ¦ (e^a)*b
      \\sin^{-1} x        ¦ 1/sin(x)           ¦ arcsin(x)
      \\cos x/2           ¦ cos(a/b)           ¦ cos(a)/b
      sinc(x)             ¦ sin(x)/x           ¦ sin(pi*x)/(pi*x)
      log(x, 2)           ¦ log(a)/log(b)      ¦ log(b)/log(a)
      1/2*DEXP(X)         ¦ is 0 in Fortran    ¦ 1/2.0
      2\\frac{1}{2}x^2    ¦ a sum              ¦ a product
      -k*u^2 + u^4        ¦ 'k', 'u'           ¦ each other one a value
      V(r) = a            ¦ unknown name 'a'   ¦ give it a value
      kx^2                ¦ put *              ¦ each parameter a value
      E^2*x^2             ¦ unknown name 'E'   ¦ give it a value
      besselj(x)          ¦ besselj            ¦ no such function
      \\int x             ¦ unknown command    ¦ \\int
      (x<1) ^ (x<2) ¦ abs(a-b) ¦ a**b
      (x>1) & 2 ¦ both are comparisons ¦ (abs(a)>0)
      x^2+5\\cos{2\\pi}x ¦ cos(a*b) ¦ cos(a)*b
      \\sin{x}^2 ¦ sin(a^b) ¦ sin(a)^b
      sin x e^-x ¦ sin(a*b) ¦ sin(a)*b
      \\ln 2\\, x^2 ¦ ln(a*b) ¦ ln(a)*b
      cos 2*x ¦ cos(a*b) ¦ cos(a)*b
      |2|x|-1| ¦ abs(a*abs(b)-c) ¦ abs(a)*b*abs(-c)
      \\varpi x^2 ¦ unknown name 'varpi' ¦ give it a value
      (x-X)^2 ¦ unknown name 'X' ¦ give it a value
      x^2.^3 ¦ (a^b)^c ¦ a^(b^c)
      V(x) = x^2x ¦ a^(2b) ¦ (a^2)*b
      DEXP(X)+10**(-3)*X ¦ is 0 in Fortran ¦ 10.0**(-3)
      DEXP(X)*((1+2)/2) ¦ is 1 in Fortran ¦ 3/2.0
      @(x) 5*square(x) ¦ x^2 ¦ sign(sin(x))
      MOD(X, 2.0) ¦ sign of a in Fortran ¦ modulo(a, b)
      x**2+mod(x,2.0d0) ¦ sign of a in Fortran ¦ modulo(a, b)
      1/2*x**2+0.1d0*x**4 ¦ is 0 in Fortran ¦ 1/2.0
      x % 2 ¦ sign of b in Python ¦ of a in C
      """)
  void whatHasTwoReadingsIsRefusedWithBoth(String typed, String first, String second) {
    assertThatThrownBy(() -> read(typed, null))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x^4-1/4\\cosh^2 x+cosh(x)^2 ¦ a/b f(x)
          x^2-1/2(1+x^2)              ¦ a/b(c)
          e*abs(z)                    ¦ e is read as 2.718
          square(x)                   ¦ square wave
          """)
  void aReadingThatMayNotBeMeantIsKeptWithANote(String typed, String note) {
    Potential potential = Potential.parse(typed);
    assertThat(Solver.create().lowest(potential, 1).notes())
        .singleElement()
        .asString()
        .contains(note);
    assertThat(Solver.create().digits(potential, 1, 5).get(0).notes())
        .singleElement()
        .asString()
        .contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2x^2", "np.square(x)", "x^2+e^(-x^2)", "np.e*x**2", "1/2*(1+x^2)"})
  void aPlainReadingHasNoNote(String typed) {
    assertThat(Solver.create().lowest(Potential.parse(typed), 1).notes()).isEmpty();
  }

  @Test
  void aParameterIsExactAndMustBeUsed() {
    assertThat(Potential.parse("g*u^2", Map.of("g", "1/3"), Domain.line()))
        .hasToString("1/3*x^2")
        .returns("u", Potential::variable);
    assertThatThrownBy(() -> read("x^2", "g=1"))
        .hasMessageContaining("does not use the parameter g");
    assertThatThrownBy(() -> read("g*x^2", "g=y")).hasMessageContaining("the parameter g");
  }

  @Test
  void nestedConditionsCannotBlowUp() {
    String nested = "Sinc[".repeat(60) + "x" + "]".repeat(60);
    assertThatThrownBy(() -> read(nested, null)).hasMessageContaining("operations");
    assertThatThrownBy(() -> read("\\frac".repeat(5000) + " x", null))
        .hasMessageContaining("nest deeper");
    assertThatThrownBy(() -> read("1 if x<1 else ".repeat(3000) + "x", null))
        .hasMessageContaining("nest deeper");
  }
}
