package dev.descm.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Axes cover their data, and the picture is well-formed whatever its labels say. */
class ChartTest {
  private static ValueAxis over(Axis axis, double... values) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("s", new double[][] {values, values});
    return ChartAxes.create(axis, new Font(Font.SANS_SERIF, Font.PLAIN, 12), data, false);
  }

  private static List<NumberTick> ticks(ValueAxis axis) {
    List<?> ticks =
        axis.refreshTicks(null, null, new Rectangle2D.Double(0, 0, 600, 400), RectangleEdge.LEFT);
    return ticks.stream().map(NumberTick.class::cast).toList();
  }

  @Property(tries = 200, seed = "1")
  void anAxisCoversItsDataAndItsTicksSayWhereTheyAre(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    boolean logarithmic = random.nextBoolean();
    double low =
        (logarithmic || random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-100, 100));
    double high =
        low
            + (random.nextInt(8) == 0
                ? 0
                : Math.abs(low) * Math.pow(10, random.nextDouble(-12, 12)));
    ValueAxis axis = over(logarithmic ? Axis.log("y") : Axis.linear("y"), low, high);
    assertThat(axis.getLowerBound()).isLessThan(low);
    assertThat(axis.getUpperBound()).isGreaterThan(high);
    assertThat(ticks(axis))
        .hasSizeBetween(2, 10)
        .allSatisfy(
            tick ->
                assertThat(Double.parseDouble(tick.getText()))
                    .isEqualTo(tick.getValue())
                    .isBetween(axis.getLowerBound(), axis.getUpperBound()));
  }

  @Test
  void ticksAreRoundAndTimesHaveUnits() {
    assertThat(ticks(over(Axis.linear("y").between(-0.1, 0.7), 5)))
        .map(NumberTick::getText)
        .containsExactly("-0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
    assertThat(ticks(over(Axis.time("t"), 0.1, 1e6)))
        .map(NumberTick::getText)
        .containsExactly("100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s");
  }

  @Test
  void eachBarStartsWhereTheOnesBeforeItEnded() {
    StackedBars bars = new StackedBars();
    bars.add(
        new Series("a", Style.BARS, List.of(new Point(0, 2), new Point(1, Double.NaN))), Color.RED);
    bars.add(new Series("b", Style.BARS, List.of(new Point(0, 3), new Point(1, 7))), Color.BLUE);
    XYPlot plot = new XYPlot();
    bars.drawOn(plot);
    IntervalXYDataset data = (IntervalXYDataset) plot.getDataset(1);
    assertThat(
            List.of(
                data.getStartYValue(1, 0),
                data.getEndYValue(1, 0),
                data.getStartYValue(1, 1),
                data.getEndYValue(1, 1)))
        .containsExactly(2.0, 5.0, 0.0, 7.0);
  }

  @Test
  void anSvgIsWellFormedAndKeepsItsLabelsAsText() throws Exception {
    assumeTrue(ChartImage.hasFont(), ChartImage.NO_FONT);
    String text = "<b>&\"]]>\0";
    List<Point> points =
        List.of(
            new Point(1, 10, 20), new Point(2, Double.NaN), new Point(3, -1), new Point(4, 1000));
    List<Series> series =
        List.of(
            new Series("line" + text, Style.MARKED_LINE, points),
            new Series("empty" + text, Style.DASHED, List.of()),
            new Series("note" + text, Style.TEXT, List.of(new Point(2, 100))));
    String svg =
        ChartImage.svg(
            new Chart("c", "title" + text, Axis.linear("x" + text), Axis.log("y" + text), series));
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    assertThat(root.getTagName()).isEqualTo("svg");
    assertThat(root.getAttribute("aria-label")).isEqualTo("title<b>&\"]]> ");
    for (String label : List.of("title", "x", "y", "line", "empty", "note")) {
      assertThat(root.getTextContent()).contains(label + "<b>&\"]]>");
    }
    assertThat(root.getTextContent()).contains("1000");
    assertThat(svg).doesNotContain("NaN");
  }
}
