package dev.descm.document;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** The bars of a chart. Each series starts where the ones before it ended. */
final class StackedBars {
  /** In categories, which leaves a gap between two bars. */
  private static final double HALF_WIDTH = 0.38;

  private final XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
  private final XYBarRenderer renderer = new XYBarRenderer();
  private final Map<Double, Double> tops = new HashMap<>();

  void add(Chart.Series series, Color colour) {
    XYIntervalSeries bars = new XYIntervalSeries(ChartImage.printable(series.label()));
    for (Chart.Point point : series.points()) {
      if (Double.isFinite(point.y())) {
        double top = tops.merge(point.x(), point.y(), Double::sum);
        double x = point.x();
        bars.add(x, x - HALF_WIDTH, x + HALF_WIDTH, top, top - point.y(), top);
      }
    }
    renderer.setSeriesPaint(data.getSeriesCount(), colour);
    data.addSeries(bars);
  }

  void drawOn(XYPlot plot) {
    if (data.getSeriesCount() > 0) {
      renderer.setUseYInterval(true);
      renderer.setShadowVisible(false);
      renderer.setBarPainter(new StandardXYBarPainter());
      plot.setDataset(1, data);
      plot.setRenderer(1, renderer);
      plot.setDomainGridlinesVisible(false);
    }
  }
}
