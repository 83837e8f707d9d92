package org.orsastudio.birt.isolated;

import com.ibm.icu.util.ULocale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.factory.Generator;
import org.eclipse.birt.chart.factory.RunTimeContext;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.XyChart;

/** Draws a chart with BIRT's chart engine, apart from the report, so that the picture can be checked. */
final class ChartPainter {

  private static final int CHART_HEIGHT_MM = 66;
  private static final int PLOT_HEIGHT_MM = 33;
  private static final int TALLEST_MM = 200;
  private static final int DOTS_PER_INCH = 216;
  private static final float DOTS_PER_POINT = DOTS_PER_INCH / 72f;
  private static final float CHART_TYPE = 8;
  private static final float PLOT_TYPE = 6.5f;

  private final Font font;
  private final Theme theme;
  private final Locale locale;

  ChartPainter(Font font, Theme theme, Locale locale) {
    this.theme = theme;
    this.font = font;
    this.locale = locale;
  }

  Picture paint(Chart chart) throws ChartException, IOException {
    int heightMm = chart.layout() == Chart.Layout.STACKED_COLUMNS
        ? CHART_HEIGHT_MM : Math.min(TALLEST_MM, 14 + 7 * chart.categories().size());
    BufferedImage image = canvas(Theme.TEXT_WIDTH_MM, heightMm);
    draw(ChartModel.of(chart, theme.colours(chart), locale), image, CHART_TYPE);
    requireData(image, theme.colours(chart), chart.title());
    return Picture.of(image, Theme.TEXT_WIDTH_MM, heightMm);
  }

  Picture paint(XyChart chart) throws ChartException, IOException {
    BufferedImage image = canvas(Theme.TEXT_WIDTH_MM, CHART_HEIGHT_MM);
    List<String> colours = theme.keys(chart).stream().map(Theme.Key::colour).toList();
    if (chart.series().stream().anyMatch(series -> !series.points().isEmpty())) {
      draw(XyModel.of(chart, colours, locale), image, CHART_TYPE);
    }
    requireData(image, colours, chart.title());
    return Picture.of(image, Theme.TEXT_WIDTH_MM, CHART_HEIGHT_MM);
  }

  /** One picture for the row, since BIRT's cost is mostly by the picture. */
  Picture paint(PlotRow row) throws ChartException, IOException {
    BufferedImage image = canvas(Theme.TEXT_WIDTH_MM, PLOT_HEIGHT_MM);
    int width = image.getWidth() / PlotRow.MOST_PANELS;
    for (int index = 0; index < row.panels().size(); index++) {
      PlotRow.Panel panel = row.panels().get(index);
      BufferedImage part = image.getSubimage(index * width, 0, width, image.getHeight());
      if (!panel.points().isEmpty()) {
        draw(PlotModel.of(panel), part, PLOT_TYPE);
      }
      requireData(part, List.of(Theme.POINT), panel.title());
    }
    return Picture.of(image, Theme.TEXT_WIDTH_MM, PLOT_HEIGHT_MM);
  }

  private static BufferedImage canvas(int widthMm, int heightMm) {
    BufferedImage image = new BufferedImage(dots(widthMm), dots(heightMm), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0xFFFFFF);
    return image;
  }

  private void draw(ChartWithAxes model, BufferedImage image, float typeSize) throws ChartException {
    Graphics2D graphics = image.createGraphics();
    try {
      draw(model, graphics, BoundsImpl.create(0, 0, image.getWidth(), image.getHeight()), typeSize);
    } finally {
      graphics.dispose();
    }
  }

  private void draw(ChartWithAxes model, Graphics2D graphics, Bounds bounds, float typeSize) throws ChartException {
    graphics.setFont(font);
    IDeviceRenderer device = new ChartDevice(font.deriveFont(typeSize * DOTS_PER_POINT));
    device.setProperty(IDeviceRenderer.GRAPHICS_CONTEXT, graphics);
    device.setProperty(IDeviceRenderer.DPI_RESOLUTION, DOTS_PER_INCH);
    RunTimeContext context = new RunTimeContext();
    context.setULocale(ULocale.forLocale(locale));
    context.setScriptingEnabled(false);
    bounds.scale(1.0 / DOTS_PER_POINT);
    Generator generator = Generator.instance();
    generator.render(device, generator.build(device.getDisplayServer(), model, bounds, null, context, null));
  }

  /** Axes alone do not count: some pixel must have the colour of a series. */
  private static void requireData(BufferedImage image, List<String> colours, String title) throws IOException {
    int[] wanted = colours.stream().filter(colour -> !colour.equals(Theme.WHITE))
        .mapToInt(colour -> Color.decode(colour).getRGB() & 0xFFFFFF).sorted().toArray();
    int[] line = new int[image.getWidth()];
    for (int row = 0; row < image.getHeight(); row++) {
      image.getRaster().getDataElements(0, row, line.length, 1, line);
      for (int pixel : line) {
        if (Arrays.binarySearch(wanted, pixel & 0xFFFFFF) >= 0) {
          return;
        }
      }
    }
    throw new IOException("the chart \"" + title + "\" is blank");
  }

  private static int dots(int millimetres) {
    return (int) Math.round(millimetres / 25.4 * DOTS_PER_INCH);
  }
}
