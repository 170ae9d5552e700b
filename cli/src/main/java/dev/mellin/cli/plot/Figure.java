package dev.mellin.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mellin.value.MellinException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves on one pair of axes. It needs no display. */
public final class Figure {
  /** As many as there are colours. */
  public static final int MOST_LINES = 8;

  private static final int WIDTH = 800;
  private static final int HEIGHT = 520;
  private static final int LONGEST_LABEL = 90;

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999
  };

  static {
    System.setProperty("java.awt.headless", "true");
  }

  private final XYChart chart;

  private int lines;

  private Figure(String variable) {
    requireFonts();
    chart = new XYChart(WIDTH, HEIGHT);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE);
    style.setPlotGridLinesColor(new Color(0xe4e4e4));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setLegendPosition(Styler.LegendPosition.OutsideS);
    style.setLegendBorderColor(Color.WHITE);
    style.setLocale(Locale.ROOT);
    style.setChartPadding(14);
    style.setXAxisTickMarkSpacingHint(100);
    chart.setXAxisTitle(variable);
  }

  /** A small installation, as in a container, often has none. */
  private static void requireFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1)
          .getStringBounds("x", new FontRenderContext(null, false, false));
    } catch (RuntimeException | LinkageError | InternalError missing) {
      throw MellinException.unsupported(
          "plots need fonts, which Java cannot load; install fontconfig and a font such as DejaVu ("
              + missing
              + ")");
    }
  }

  /** Makes empty axes from 0 for a page, with large letters and the legend in one row. */
  public Figure(String variable, String quantity) {
    this(variable);
    XYStyler style = chart.getStyler();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
    style.setLegendLayout(Styler.LegendLayout.Horizontal);
    style.setLegendFont(font);
    style.setAxisTitleFont(font);
    style.setAxisTickLabelsFont(font);
    style.setXAxisMin(0.0);
    style.setYAxisMin(0.0);
    chart.setYAxisTitle(quantity);
  }

  /** Takes up to eight curves, and the name of their variable. */
  public Figure(List<Curve> curves, String variable) {
    this(variable);
    Curve.Kind kind = curves.get(0).kind();
    if (kind != null && curves.stream().allMatch(curve -> curve.kind() == kind)) {
      chart.setYAxisTitle(kind.name().toLowerCase(Locale.ROOT));
      chart.getStyler().setYAxisMin(0.0);
    }
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      String text = curve.label().replaceAll("[\\s\\p{Cc}]+", " ");
      String label =
          text.length() > LONGEST_LABEL
              ? (i + 1) + ": " + text.substring(0, LONGEST_LABEL) + "..."
              : text;
      line(chart.getSeries(label) == null ? label : (i + 1) + ": " + label, curve.xs(), curve.ys());
    }
  }

  /** Adds a curve in the next of eight colours. NaN leaves a gap. */
  public void line(String label, double[] xs, double[] ys) {
    series(label, xs, ys, new Color(COLOURS[lines++]));
  }

  /** Adds grey data for curves to be seen against. */
  public void backdrop(String label, double[] xs, double[] ys, boolean filled) {
    XYSeries series = series(label, xs, ys, new Color(0xa0a0a0));
    if (filled) {
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area);
      series.setFillColor(new Color(0xe6e6e6));
    }
  }

  private XYSeries series(String label, double[] xs, double[] ys, Color colour) {
    XYSeries series = chart.addSeries(label, withMidpoint(xs), withMidpoint(ys));
    series.setMarker(SeriesMarkers.NONE);
    series.setLineColor(colour);
    series.setLineStyle(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return series;
  }

  /** XChart puts its ticks on equally spaced points, and on round numbers only for others. */
  private static double[] withMidpoint(double[] values) {
    double[] more = new double[values.length + 1];
    System.arraycopy(values, 0, more, 1, values.length);
    more[0] = values[0];
    more[1] = values[0] / 2 + values[Math.min(1, values.length - 1)] / 2;
    return more;
  }

  /** Returns the picture as PNG, at twice the nominal resolution. */
  public byte[] png() throws IOException {
    BufferedImage image = new BufferedImage(2 * WIDTH, 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(2, 2);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    chart.paint(graphics, WIDTH, HEIGHT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /** Returns an svg element that scales with its page. Its ids begin with the given word. */
  public String inlineSvg(String id) throws IOException {
    String document = new String(svg(), UTF_8);
    return document
        .substring(document.indexOf("<svg"))
        .replaceAll(" xmlns(:xlink)?=\"[^\"]*\"", "")
        .replaceFirst("<svg", "<svg role=\"img\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\"")
        .replace("id=\"", "id=\"" + id)
        .replace("url(#", "url(#" + id);
  }

  /** Returns the picture as SVG. */
  public byte[] svg() throws IOException {
    try {
      SVGGraphics2D graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      chart.paint(graphics, WIDTH, HEIGHT);
      StringWriter text = new StringWriter();
      graphics.stream(text, false);
      return text.toString().getBytes(UTF_8);
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }
}
