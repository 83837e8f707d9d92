package org.orsastudio.allocation;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.results.Results;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;

/** Reads the settings that the kinds share. */
public final class Settings {

  public static final Parameter SCENARIO =
      Parameter.choice("scenario", "The scenario that it looks at.").orElse(Results.CENTRAL);

  private Settings() {
  }

  public static String scenario(AnalysisContext context) {
    return oneOf(context, SCENARIO, "scenario", context.scenarios());
  }

  /** The word given to a parameter, which must be among some names. */
  public static String oneOf(AnalysisContext context, Parameter parameter, String sort, List<String> names) {
    String word = context.arguments().text(parameter);
    if (!names.contains(word)) {
      throw new InputException(
          context.arguments().location(parameter), "unknown " + sort + " '" + word + "'" + Spelling.hint(word, names));
    }
    return word;
  }

  public static int calendarYear(AnalysisContext context, int year) {
    return context.valuationDate().getYear() + year;
  }
}
