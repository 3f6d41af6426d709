package dev.descm.document;

import java.util.List;

/**
 * What a chart shows; {@link ChartImage} draws it.
 *
 * @param name a file name without its ending, unique in the document
 */
public record Chart(String name, String title, Axis x, Axis y, List<Series> series)
    implements Block {
  /** Parts a title from the smaller line below it. */
  public static final String SUBTITLE = "\f";

  public Chart named(String other) {
    return new Chart(other, title, x, y, series);
  }

  /**
   * An axis.
   *
   * @param categories if there are any, they name the values 0, 1, 2 and so on, listed downwards
   * @param from where it starts, or NaN to fit the data
   */
  public record Axis(String label, Scale scale, List<String> categories, double from, double to) {
    public static Axis linear(String label) {
      return new Axis(label, Scale.LINEAR, List.of(), Double.NaN, Double.NaN);
    }

    public static Axis log(String label) {
      return new Axis(label, Scale.LOGARITHMIC, List.of(), Double.NaN, Double.NaN);
    }

    public static Axis time(String label) {
      return new Axis(label, Scale.MICROSECONDS, List.of(), Double.NaN, Double.NaN);
    }

    public static Axis named(List<String> categories) {
      return new Axis("", Scale.LINEAR, categories, Double.NaN, Double.NaN);
    }

    public Axis between(double low, double high) {
      return new Axis(label, scale, categories, low, high);
    }

    boolean logarithmic() {
      return scale != Scale.LINEAR;
    }
  }

  /** How values are spaced along an axis, and written at its ticks. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Logarithmic, with ticks in ns, µs, ms or s. */
    MICROSECONDS
  }

  /** A point, with the half-length of its error bar: zero or NaN for none. */
  public record Point(double x, double y, double error) {
    public Point(double x, double y) {
      this(x, y, 0);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    /** It lets a line that it lies on show through. */
    DASHED,
    MARKED_LINE,
    MARKS,
    /** A heavy dark line, for what the other series are set against. */
    BACKDROP,
    /** The points that a backdrop runs through. */
    BACKDROP_MARKS,
    /** A faint line that the legend leaves out. */
    GUIDE,
    /** A line from 0 up to each point. */
    STICKS,
    /** Bars on an axis of categories, each stacked on those of the series before. */
    BARS,
    /** No line, but the label, written to the right of each point. */
    TEXT;

    boolean isListed() {
      return this != GUIDE && this != TEXT;
    }

    boolean hasMarks() {
      return this == MARKS || this == BACKDROP_MARKS || this == MARKED_LINE;
    }
  }

  public record Series(String label, Style style, List<Point> points) {}
}
