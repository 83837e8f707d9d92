package org.orsastudio.capital;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.orsastudio.api.Business;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.RegimeParameters;

/** The books that an underwriting module assesses. */
public record Scope(Business business, List<String> only, List<String> except) implements Predicate<LineOfBusiness> {

  public static final Parameter BUSINESS = Parameter.choice("business", "The books that it assesses.",
      Arrays.stream(Business.values()).map(value -> value.name().toLowerCase(Locale.ROOT)).toArray(String[]::new))
      .orElse("non_life");
  public static final Parameter ONLY = Parameter.text("only", "Of those, only these segments.").optional();
  public static final Parameter EXCEPT = Parameter.text("except", "Of those, all but these segments.").optional();

  public static Scope of(RegimeParameters parameters) {
    return new Scope(Business.valueOf(parameters.text(BUSINESS).toUpperCase(Locale.ROOT)), parameters.names(ONLY),
        parameters.names(EXCEPT));
  }

  @Override
  public boolean test(LineOfBusiness line) {
    return line.business() == business && (only.isEmpty() || only.contains(line.segment()))
        && !except.contains(line.segment());
  }
}
