package org.orsastudio.birt.isolated;

import com.ibm.icu.util.ULocale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.factory.Generator;
import org.eclipse.birt.chart.factory.RunTimeContext;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.PlotRow;

/** Draws a chart with BIRT's chart engine, apart from the report, so that the picture can be checked. */
final class ChartPainter {

  /** A PNG of the page's width. */
  @SuppressWarnings("ArrayRecordComponent") // it is handed on once and never compared
  record Picture(byte[] png, int heightMm) {
  }

  private static final int CHART_HEIGHT_MM = 66;
  private static final int PLOT_HEIGHT_MM = 33;
  private static final int TALLEST_MM = 200;
  private static final int DOTS_PER_INCH = 216;
  private static final float DOTS_PER_POINT = DOTS_PER_INCH / 72f;
  private static final float CHART_TYPE = 8;
  private static final float PLOT_TYPE = 6.5f;

  private final Font font;
  private final Locale locale;

  ChartPainter(Font font, Locale locale) {
    this.font = font;
    this.locale = locale;
  }

  Picture paint(Chart chart) throws ChartException, IOException {
    int heightMm = chart.layout() == Chart.Layout.STACKED_COLUMNS
        ? CHART_HEIGHT_MM : Math.min(TALLEST_MM, 14 + 7 * chart.categories().size());
    BufferedImage image = canvas(Theme.TEXT_WIDTH_MM, heightMm);
    draw(ChartModel.of(chart, locale), image, CHART_TYPE);
    requireData(image, Theme.colours(chart), chart.title());
    return new Picture(png(image), heightMm);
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
    return new Picture(png(image), PLOT_HEIGHT_MM);
  }

  private static BufferedImage canvas(int widthMm, int heightMm) {
    BufferedImage image = new BufferedImage(dots(widthMm), dots(heightMm), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0xFFFFFF);
    return image;
  }

  private static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", output);
    }
    return png.toByteArray();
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
