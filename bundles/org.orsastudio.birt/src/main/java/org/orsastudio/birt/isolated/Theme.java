package org.orsastudio.birt.isolated;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Tone;

/** The report's measures and colours. */
final class Theme {

  static final int MARGIN_MM = 18;
  static final int TEXT_WIDTH_MM = 210 - 2 * MARGIN_MM;

  static final String INK = "#1F2933";
  static final String NAVY = "#16365C";
  static final String GREY = "#5F6B7A";
  static final String RULE = "#D5DBE3";
  static final String PANEL = "#EDF1F6";
  static final String WHITE = "#FFFFFF";
  static final String POINT = "#2B6FA8";

  private static final List<String> BANDS = List.of("#DCEAF6", "#B3D1EB", "#7FB2DD");
  private static final List<String> SERIES = List.of(
      "#3B8BC9", "#E69F00", "#1B9E77", "#B565A7", "#8C6239", "#8FD0F0", "#D9622B", "#A6B83A", "#6A5ACD", "#9AA5B1",
      "#F2B5D4", "#0F6466", "#F0E442", "#7A1F4B", "#B8E0C2");

  private Theme() {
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
  static List<String> colours(Chart chart) {
    List<String> colours = new ArrayList<>();
    // the first colour is a blue that would be lost among bands
    int used = chart.bands().isEmpty() ? 0 : 1;
    for (Chart.Series series : chart.series()) {
      colours.add(switch (series.shape()) {
        case GAP -> WHITE;
        case MAIN_LINE -> NAVY;
        case BAR, LINE -> SERIES.get(used++ % SERIES.size());
      });
    }
    return colours;
  }
}
