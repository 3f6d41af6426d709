package dev.descm.document;

import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.w3c.dom.Element;

/** Draws a {@link Chart} with JFreeChart, as SVG or PNG. */
public final class ChartImage {
  static final String NO_FONT =
      "Java finds no font; install one: apt install fontconfig fonts-dejavu-core libharfbuzz0b";

  private static final int WIDTH = 660;
  private static final int HEIGHT = 430;
  private static final int CROWDED_POINTS = 200;
  private static final int CATEGORY_HEIGHT = 22;
  private static final int LEGEND_LINE_HEIGHT = 18;
  private static final int MOST_LEGEND_ENTRIES = 8;

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444
  };

  private static final Color GRID = new Color(0xE2E2E2);

  private ChartImage() {}

  public static void writePng(Chart chart, OutputStream out) throws IOException {
    int height = height(chart);
    BufferedImage image =
        build(chart).createBufferedImage(2 * WIDTH, 2 * height, WIDTH, height, null);
    // Otherwise it needs a temporary folder.
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", out);
  }

  /** An svg element that can stand alone or inside a page with others. */
  public static String svg(Chart chart) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
              return super.generateID(chart.name() + "-" + prefix);
            }
          });
      JFreeChart built = build(chart);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(new Dimension(WIDTH, height(chart)));
      built.draw(graphics, new Rectangle(WIDTH, height(chart)));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height(chart));
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", printable(chart.title()));
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      return text.toString().substring(text.toString().indexOf("<svg"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no XML support", e);
    }
  }

  private static int height(Chart chart) {
    int categories = chart.x().categories().size();
    int listed = (int) chart.series().stream().filter(each -> each.style().isListed()).count();
    int legend = listed > 1 ? LEGEND_LINE_HEIGHT * (listed / 2 + 1) : 0;
    return categories == 0 ? HEIGHT : 130 + CATEGORY_HEIGHT * categories + legend;
  }

  private static JFreeChart build(Chart chart) {
    if (!hasFont()) {
      throw new IllegalStateException("cannot plot, since " + NO_FONT);
    }
    Font font = font();
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(
        chart.series().stream().flatMap(s -> s.points().stream()).anyMatch(p -> p.error() > 0));
    renderer.setDrawSeriesLineAsPath(true);
    int coloured = 0;
    // The last colour is too like a backdrop's.
    int colours =
        COLOURS.length
            - (chart.series().stream().anyMatch(series -> series.style() == Style.BACKDROP)
                ? 1
                : 0);
    StackedBars bars = new StackedBars();
    for (Series series : chart.series()) {
      if (series.style() == Style.BARS) {
        bars.add(series, new Color(COLOURS[coloured++ % colours]));
        continue;
      }
      int index = data.getSeriesCount();
      data.addSeries(intervals(series, chart.x(), chart.y()));
      Style style = series.style();
      Color colour =
          switch (style) {
            case BACKDROP, BACKDROP_MARKS -> Color.DARK_GRAY;
            case GUIDE, TEXT -> Color.LIGHT_GRAY;
            default -> new Color(COLOURS[coloured++ % colours]);
          };
      renderer.setSeriesPaint(index, colour);
      renderer.setSeriesLinesVisible(index, style != Style.MARKS && style != Style.BACKDROP_MARKS);
      if (style == Style.BACKDROP_MARKS) {
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
      }
      renderer.setSeriesShapesVisible(index, style.hasMarks());
      renderer.setSeriesStroke(
          index,
          new BasicStroke(
              style == Style.BACKDROP ? 2.4f : style == Style.GUIDE ? 0.8f : 1.5f,
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND,
              1,
              style == Style.DASHED ? new float[] {4, 5} : null,
              0));
      if (style == Style.TEXT) {
        for (Point point : series.points()) {
          XYTextAnnotation text =
              new XYTextAnnotation(printable(series.label()), point.x(), point.y());
          text.setTextAnchor(TextAnchor.CENTER_LEFT);
          text.setFont(font.deriveFont(11f));
          renderer.addAnnotation(text);
        }
      }
      if (series.points().size() > CROWDED_POINTS) {
        renderer.setSeriesShape(index, new Rectangle(-1, -1, 2, 2));
      }
      renderer.setSeriesVisibleInLegend(index, style.isListed());
    }
    ValueAxis x = ChartAxes.create(chart.x(), font, data, true);
    XYPlot plot = new XYPlot(data, x, ChartAxes.create(chart.y(), font, data, false), renderer);
    plot.setOrientation(
        chart.x().categories().isEmpty() ? PlotOrientation.VERTICAL : PlotOrientation.HORIZONTAL);
    bars.drawOn(plot);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    long listed = chart.series().stream().filter(series -> series.style().isListed()).count();
    boolean marked = chart.series().stream().allMatch(series -> series.style().hasMarks());
    // The shapes of marks tell series apart where the colours repeat.
    boolean legend = listed > 1 && listed <= (marked ? 3L : 1L) * MOST_LEGEND_ENTRIES;
    String[] titles = chart.title().split(Chart.SUBTITLE, 2);
    JFreeChart built =
        new JFreeChart(printable(titles[0]), font.deriveFont(Font.BOLD, 15f), plot, legend);
    if (titles.length > 1) {
      built.addSubtitle(new TextTitle(printable(titles[1]), font));
    }
    built.setBackgroundPaint(Color.WHITE);
    built.setPadding(new RectangleInsets(6, 4, 4, 16));
    if (legend) {
      built.getLegend().setItemFont(font);
      built.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
    }
    return built;
  }

  /** Java needs a system font to measure text, even for SVG, and fails obscurely without one. */
  static boolean hasFont() {
    try {
      return font().getStringBounds("x", new FontRenderContext(null, true, true)).getHeight() > 0;
    } catch (RuntimeException | LinkageError | InternalError none) {
      return false;
    }
  }

  private static Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  }

  private static YIntervalSeries intervals(Series series, Axis x, Axis y) {
    YIntervalSeries intervals = new YIntervalSeries(printable(series.label()), false, true);
    List<Point> points = series.points();
    for (Point point : points) {
      if (Double.isFinite(point.y())
          && (!y.logarithmic() || point.y() > 0)
          && (!x.logarithmic() || point.x() > 0)) {
        double error = point.error() > 0 ? point.error() : 0;
        // A bar that would reach zero has no end on a log axis.
        double low =
            y.logarithmic() ? Math.max(point.y() - error, point.y() / 4) : point.y() - error;
        intervals.add(point.x(), point.y(), low, point.y() + error);
        if (series.style() == Style.STICKS) {
          // The line breaks at a value that is no number.
          intervals.add(point.x(), 0, 0, 0);
          intervals.add(point.x(), Double.NaN, 0, 0);
        }
      }
    }
    return intervals;
  }

  /** XML has no way to write most control characters. */
  static String printable(String text) {
    String line = Document.oneLine(text);
    return line.codePointCount(0, line.length()) > 90
        ? line.substring(0, line.offsetByCodePoints(0, 87)) + "..."
        : line;
  }
}
