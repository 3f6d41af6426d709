package dev.descm.bench.document;

import dev.descm.bench.document.Chart.Axis;
import dev.descm.core.internal.potential.Rationals;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYDataset;

/** Axes whose ticks are round numbers, written the same in every locale and at any scale. */
final class ChartAxes {
  private static final int MOST_TICKS = 9;
  private static final double MARGIN = 0.04;

  private ChartAxes() {}

  static ValueAxis create(Axis axis, Font font, XYDataset data, boolean horizontal) {
    ValueAxis created;
    if (axis.categories().isEmpty()) {
      created = axis.logarithmic() ? new Logarithmic() : new Linear();
      Range found =
          horizontal ? DatasetUtils.findDomainBounds(data) : DatasetUtils.findRangeBounds(data);
      created.setRange(
          Double.isNaN(axis.from())
              ? padded(found == null ? new Range(1, 10) : found, axis.logarithmic())
              : new Range(axis.from(), axis.to()));
    } else {
      SymbolAxis symbols =
          new SymbolAxis(
              null, axis.categories().stream().map(ChartImage::printable).toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      symbols.setInverted(true);
      created = symbols;
    }
    created.setLabel(ChartImage.printable(axis.label()));
    created.setLabelFont(font.deriveFont(13f));
    created.setTickLabelFont(font);
    return created;
  }

  private static Range padded(Range range, boolean logarithmic) {
    double low = range.getLowerBound();
    double high = range.getUpperBound();
    if (logarithmic) {
      double factor = Math.max(Math.pow(high / low, MARGIN), Math.sqrt(3 * low / high));
      return new Range(low / factor, high * factor);
    }
    double margin =
        Math.max(
            MARGIN * (high - low),
            high > low ? 4 * Math.ulp(high) : Math.max(1, Math.abs(high)) / 10);
    return new Range(low - margin, high + margin);
  }

  private static NumberTick tick(BigDecimal value, RectangleEdge edge) {
    BigDecimal shortest = value.stripTrailingZeros();
    String plain = shortest.toPlainString();
    int exponent = Rationals.decade(shortest);
    String label =
        exponent >= -3 && exponent < 6
            ? plain
            : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + "e"
                + exponent;
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return new NumberTick(value.doubleValue(), label, anchor, anchor, 0);
  }

  private static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1L;

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      BigDecimal least =
          BigDecimal.valueOf(getRange().getLength() / MOST_TICKS).round(new MathContext(3));
      int decade = Rationals.decade(least);
      double leading = least.movePointLeft(decade).doubleValue();
      BigDecimal step =
          BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10).scaleByPowerOfTen(decade);
      List<NumberTick> ticks = new ArrayList<>();
      BigDecimal value =
          BigDecimal.valueOf(getLowerBound()).divideToIntegralValue(step).multiply(step);
      for (; value.doubleValue() <= getUpperBound(); value = value.add(step)) {
        if (value.doubleValue() >= getLowerBound()) {
          ticks.add(tick(value, edge));
        }
      }
      return ticks;
    }
  }

  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    Logarithmic() {
      setSmallestValue(Double.MIN_NORMAL);
    }

    @Override
    public List<LogTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      double low = Math.log10(getLowerBound());
      double high = Math.log10(getUpperBound());
      int stride = (int) Math.ceil((high - low) / MOST_TICKS);
      List<LogTick> ticks = new ArrayList<>();
      for (int decade = Math.floorDiv((int) Math.floor(low), stride) * stride;
          decade <= high;
          decade += stride) {
        for (int leading : high - low < 3 ? List.of(1, 2, 5) : List.of(1)) {
          NumberTick tick = tick(BigDecimal.valueOf(leading).scaleByPowerOfTen(decade), edge);
          if (getRange().contains(tick.getValue())) {
            AttributedString label = new AttributedString(tick.getText());
            label.addAttribute(TextAttribute.FONT, getTickLabelFont());
            ticks.add(new LogTick(TickType.MAJOR, tick.getValue(), label, tick.getTextAnchor()));
          }
        }
      }
      return ticks;
    }
  }
}
