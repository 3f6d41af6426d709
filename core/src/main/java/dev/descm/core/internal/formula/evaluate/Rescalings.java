package dev.descm.core.internal.formula.evaluate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The forms that {@link LeadingTerms} gives one formula, each made when first needed. It serves one
 * thread at a time.
 */
public final class Rescalings {
  private final Evaluator written;

  /**
   * For each side of 0, the last form that had no clash where it was made. One often serves a whole
   * tail.
   */
  private final Map<Boolean, Form> lastClean = new HashMap<>();

  /** The last form that was made in each signed power of two. */
  private final Map<Double, Form> byMagnitude = new HashMap<>();

  private record Form(Evaluator evaluator, double reach, int clashes) {
    boolean serves(double x) {
      return Math.abs(x) < reach && evaluator.clashesAt(x) <= clashes;
    }
  }

  public Rescalings(Evaluator written) {
    this.written = written;
  }

  /**
   * A form for doubles near x that holds out to this distance from 0; empty if the formula does
   * well as it is written.
   */
  public Optional<Evaluator> near(double x, double farthest) {
    return formNear(x).filter(form -> farthest <= form.reach()).map(Form::evaluator);
  }

  /** An exact form that stays within the range of doubles near x, if the written one does not. */
  public Evaluator inRangeNear(double x) {
    return written.clashesAt(x) > 0 && written.rounded().leftTheRange()
        ? near(x, Double.POSITIVE_INFINITY).orElse(written)
        : written;
  }

  private Optional<Form> formNear(double x) {
    if (x == 0 || !Double.isFinite(x) || written.clashesAt(x) == 0) {
      return Optional.empty();
    }
    double magnitude = Math.scalb(Math.signum(x), Math.getExponent(x));
    return Stream.of(lastClean.get(x > 0), byMagnitude.get(magnitude))
        .filter(form -> form != null && form.serves(x))
        .findFirst()
        .or(() -> Optional.of(make(x, magnitude)));
  }

  private Form make(double x, double magnitude) {
    LeadingTerms.Result result = LeadingTerms.near(written.tape(), x);
    Evaluator evaluator = new Evaluator(result.tape());
    Form form = new Form(evaluator, result.reach(), evaluator.clashesAt(x));
    byMagnitude.put(magnitude, form);
    if (form.clashes() == 0) {
      lastClean.put(x > 0, form);
    }
    return form;
  }
}
