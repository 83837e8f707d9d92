package org.orsastudio.dsl.builtin;

import java.util.List;
import org.orsastudio.api.Parameter;

/** The settings of the {@code report} block. */
public final class ReportParameters {

  public static final Parameter LOGO = Parameter.text("logo", "A PNG or JPEG file, shown on the cover.").optional();
  public static final Parameter COLOUR =
      Parameter.text("colour", "Of headings and table heads, such as \"#1F4E79\".").optional();
  public static final Parameter ACCENT =
      Parameter.text("accent", "The colour of the rules on the cover and under the sections' titles.").optional();
  public static final Parameter DESIGN =
      Parameter.text("design", "A BIRT .rptdesign file that the report is laid out in.").optional();
  public static final Parameter COMMENTARY = commentary("commentary", "A Markdown file for a section");

  public static final List<Parameter> ALL = List.of(LOGO, COLOUR, ACCENT, DESIGN, COMMENTARY,
      commentary("commentary_en", "In its place in the English report"),
      commentary("commentary_fr", "In its place in the French report"));

  /** The built-in sections that take commentary, in the report's order. */
  public static final List<String> SECTIONS = List.of(
      "conclusions", "governance", "risks", "balance_sheet", "valuation", "provisions", "capital", "departures",
      "needs", "plan", "economy", "stress", "simulation", "appetite", "liquidity", "climate", "methods");

  private ReportParameters() {
  }

  private static Parameter commentary(String name, String help) {
    return Parameter.text(name, help + ", written " + name + ".<section>.").with(Parameter.Trait.FAMILY);
  }
}
