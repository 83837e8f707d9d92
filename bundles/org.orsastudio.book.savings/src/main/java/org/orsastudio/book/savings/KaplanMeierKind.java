package org.orsastudio.book.savings;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.book.savings.policy.KaplanMeier;
import org.orsastudio.book.savings.policy.SurrenderRates;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.osgi.service.component.annotations.Component;

/** Shows the surrender rates that a savings book estimates from its {@code histories}. */
@Component(service = ModelKind.class)
public final class KaplanMeierKind implements ModelKind {

  private static final Parameter END =
      Parameter.text("end", "The date up to which policies still in force were observed, as yyyy-mm-dd.");

  @Override
  public String name() {
    return "kaplan_meier";
  }

  @Override
  public String help() {
    return "Surrender rates by duration, from policy histories with the columns start, exit and cause.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(END);
  }

  @Override
  public Fit fit(FitContext context) {
    List<KaplanMeier.History> histories = KaplanMeier.read(context.data(), end(context.arguments()));
    long surrendered = histories.stream().filter(KaplanMeier.History::surrendered).count();
    Fit.Builder fit = Fit.to(histories.size() + " policies, of which " + surrendered + " were surrendered");
    Location source = context.data().location();
    SurrenderRates rates = KaplanMeier.estimate(histories, source, doubt -> fit.warn(source, doubt));
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    double survival = 1;
    for (int duration = 0; duration <= rates.lastDuration(); duration++) {
      survival *= 1 - rates.at(duration);
      rows.put(String.valueOf(duration), List.of(rates.at(duration), survival));
    }
    return fit.estimate("last_rate", rates.at(rates.lastDuration()), Unit.SHARE,
            "The surrender rate that a book also takes for all longer durations.")
        .table(new EstimateTable("surrenders", Unit.SHARE, List.of("rate", "survival"), rows,
            "By completed years in force: the year's surrender rate, and the share not surrendered by its end."))
        .build();
  }

  private static LocalDate end(Arguments arguments) {
    try {
      return LocalDate.parse(arguments.text(END));
    } catch (DateTimeParseException notADate) {
      throw new InputException(arguments.location(END), "end must be a date, such as \"2012-12-31\"");
    }
  }
}
