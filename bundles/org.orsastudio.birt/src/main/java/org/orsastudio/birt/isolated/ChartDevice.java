package org.orsastudio.birt.isolated;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.text.AttributedCharacterIterator.Attribute;
import java.util.Map;
import org.eclipse.birt.chart.device.g2d.G2dDisplayServerBase;
import org.eclipse.birt.chart.device.g2d.G2dRendererBase;
import org.eclipse.birt.chart.device.util.ChartTextLayout;
import org.eclipse.birt.chart.device.util.ChartTextRenderer;
import org.eclipse.birt.chart.model.attribute.FontDefinition;

/** BIRT's Java 2D device, writing all text in one given font where it would look fonts up on the machine. */
final class ChartDevice extends G2dRendererBase {

  ChartDevice(Font font) {
    G2dDisplayServerBase display = new G2dDisplayServerBase() {
      @Override
      public Object createFont(FontDefinition definition) {
        return font;
      }

      @Override
      public ChartTextLayout createTextLayout(
          String text, Map<? extends Attribute, ?> attributes, FontRenderContext context) {
        return new ChartTextLayout(text, Map.of(TextAttribute.FONT, font), context);
      }
    };
    ChartTextRenderer text = new ChartTextRenderer(display);
    text.setTextLayoutFactory(display);
    _ids = display;
    _tr = text;
  }
}
