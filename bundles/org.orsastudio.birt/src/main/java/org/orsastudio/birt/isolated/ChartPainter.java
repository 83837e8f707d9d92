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
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.factory.Generator;
import org.eclipse.birt.chart.factory.RunTimeContext;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;
import org.orsastudio.birt.content.Chart;

/** Draws a chart with BIRT's chart engine, apart from the report, so that the picture can be checked. */
final class ChartPainter {

  static final int HEIGHT_MM = 66;

  private static final int DOTS_PER_INCH = 216;
  private static final float DOTS_PER_POINT = DOTS_PER_INCH / 72f;
  private static final int TYPE_SIZE = 8;

  private final Font font;
  private final Locale locale;

  ChartPainter(Font font, Locale locale) {
    this.font = font;
    this.locale = locale;
  }

  /** The chart as a PNG of the page's width. */
  byte[] paint(Chart chart) throws ChartException, IOException {
    BufferedImage image = new BufferedImage(dots(Theme.TEXT_WIDTH_MM), dots(HEIGHT_MM), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      draw(chart, graphics, BoundsImpl.create(0, 0, image.getWidth(), image.getHeight()));
    } finally {
      graphics.dispose();
    }
    if (!showsData(image, chart)) {
      throw new IOException("the chart \"" + chart.title() + "\" is blank");
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", output);
    }
    return png.toByteArray();
  }

  private void draw(Chart chart, Graphics2D graphics, Bounds bounds) throws ChartException {
    graphics.setFont(font);
    IDeviceRenderer device = new ChartDevice(font.deriveFont(TYPE_SIZE * DOTS_PER_POINT));
    device.setProperty(IDeviceRenderer.GRAPHICS_CONTEXT, graphics);
    device.setProperty(IDeviceRenderer.DPI_RESOLUTION, DOTS_PER_INCH);
    RunTimeContext context = new RunTimeContext();
    context.setULocale(ULocale.forLocale(locale));
    context.setScriptingEnabled(false);
    bounds.scale(1.0 / DOTS_PER_POINT);
    Generator generator = Generator.instance();
    generator.render(device,
        generator.build(device.getDisplayServer(), ChartModel.of(chart, locale), bounds, null, context, null));
  }

  /** Axes alone do not count: some pixel must have the colour of a series. */
  private static boolean showsData(BufferedImage image, Chart chart) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return Theme.colours(chart).stream().mapToInt(colour -> Color.decode(colour).getRGB() & 0xFFFFFF)
        .anyMatch(colour -> Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xFFFFFF) == colour));
  }

  private static int dots(int millimetres) {
    return (int) Math.round(millimetres / 25.4 * DOTS_PER_INCH);
  }
}
