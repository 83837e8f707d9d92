package org.orsastudio.birt.isolated;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.orsastudio.birt.content.Branding;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.birt.content.XyChart;

/** The report's measures and colours. */
final class Theme {

  /** One entry of a legend. */
  record Key(String symbol, String colour, String label) {
  }

  static final int MARGIN_MM = 18;
  static final int TEXT_WIDTH_MM = 210 - 2 * MARGIN_MM;

  static final String INK = "#1F2933";
  static final String GREY = "#5F6B7A";
  static final String RULE = "#D5DBE3";
  static final String PANEL = "#EDF1F6";
  static final String WHITE = "#FFFFFF";
  static final String POINT = "#2B6FA8";

  private static final List<String> BANDS = List.of("#DCEAF6", "#B3D1EB", "#7FB2DD");
  private static final List<String> SERIES = List.of(
      "#3B8BC9", "#E69F00", "#1B9E77", "#B565A7", "#8C6239", "#8FD0F0", "#D9622B", "#A6B83A", "#6A5ACD", "#9AA5B1",
      "#F2B5D4", "#0F6466", "#F0E442", "#7A1F4B", "#B8E0C2");

  /** The relative luminance above which a colour's contrast with white is under the 4.5 that WCAG asks of text. */
  private static final double LIGHTEST_INK = 1.05 / 4.5 - 0.05;

  private final Branding branding;
  private final String heading;

  Theme(Branding branding) {
    this.branding = branding;
    Color colour = Color.decode(branding.colour());
    while (luminance(colour) > LIGHTEST_INK) {
      colour = colour.darker();
    }
    heading = String.format(Locale.ROOT, "#%06X", colour.getRGB() & 0xFFFFFF);
  }

  /** The insurer's colour for text and lines, darkened if it would be hard to read on white. */
  String heading() {
    return heading;
  }

  /** The insurer's colour as given, for a background. */
  String headFill() {
    return branding.colour();
  }

  String headInk() {
    return luminance(Color.decode(branding.colour())) > LIGHTEST_INK ? INK : WHITE;
  }

  String accent() {
    return branding.accent();
  }

  private static double luminance(Color colour) {
    return 0.2126 * linear(colour.getRed()) + 0.7152 * linear(colour.getGreen()) + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(int channel) {
    double level = channel / 255.0;
    return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
  }

  static String ink(Tone tone) {
    return switch (tone) {
      case PLAIN -> INK;
      case QUIET -> GREY;
      case GOOD -> "#1B6340";
      case CAUTION -> "#7A5A00";
      case SERIOUS -> "#8A3F00";
      case BAD -> "#A31D1D";
    };
  }

  static String fill(Tone tone) {
    return switch (tone) {
      case PLAIN, QUIET -> PANEL;
      case GOOD -> "#DCEFE2";
      case CAUTION -> "#FCF2CF";
      case SERIOUS -> "#FBD9B5";
      case BAD -> "#F7CCCC";
    };
  }

  /** Whether the tone is a judgement, which colours the background. */
  static boolean isFilled(Tone tone) {
    return tone != Tone.PLAIN && tone != Tone.QUIET;
  }

  static String band(int index) {
    return BANDS.get(Math.min(index, BANDS.size() - 1));
  }

  /** The colour of each series, in order. */
  List<String> colours(Chart chart) {
    List<String> colours = new ArrayList<>();
    // the first colour is a blue that would be lost among bands
    int used = chart.bands().isEmpty() ? 0 : 1;
    for (Chart.Series series : chart.series()) {
      colours.add(switch (series.shape()) {
        case GAP -> WHITE;
        case MAIN_LINE -> heading;
        case BAR, LINE -> SERIES.get(used++ % SERIES.size());
      });
    }
    return colours;
  }

  List<Key> keys(XyChart chart) {
    return IntStream.range(0, chart.series().size()).mapToObj(index -> new Key("●",
        index == 0 ? heading : SERIES.get(index % SERIES.size()), chart.series().get(index).label())).toList();
  }

  /** A chart's legend. */
  List<Key> keys(Chart chart) {
    List<Key> keys = new ArrayList<>();
    chart.bands().forEach(band -> keys.add(new Key("■", band(keys.size()), band.label())));
    List<String> colours = colours(chart);
    for (int index = 0; index < colours.size(); index++) {
      Chart.Series series = chart.series().get(index);
      if (series.shape() != Chart.Shape.GAP) {
        keys.add(new Key(series.shape() == Chart.Shape.BAR ? "■" : "●", colours.get(index), series.label()));
      }
    }
    return keys;
  }
}
