package org.orsastudio.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.results.FitRecord;

/** The tables that {@code orsa fit} prints. */
final class FitText {

  private FitText() {
  }

  static String of(List<FitRecord> fits) {
    StringJoiner parts = new StringJoiner("\n");
    fits.forEach(fit -> describe(fit, parts));
    TextTable criteria = new TextTable().row("Model", "Observations", "Parameters", "Log-likelihood", "AIC", "BIC");
    fits.forEach(fit -> fit.fit().likelihood().ifPresent(likelihood -> criteria.row(fit.kind(),
        String.valueOf(likelihood.observations()), String.valueOf(likelihood.parameters()),
        TextTable.amount(likelihood.logLikelihood(), 2), TextTable.amount(likelihood.akaike(), 2),
        TextTable.amount(likelihood.bayesian(), 2))));
    if (fits.stream().anyMatch(fit -> fit.fit().likelihood().isPresent())) {
      parts.add(criteria + (fits.size() > 1 ? "Lower is better, between fits to the same observations.\n" : ""));
    }
    return parts.toString();
  }

  private static void describe(FitRecord record, StringJoiner parts) {
    Fit fit = record.fit();
    parts.add(record.kind() + " fitted to " + fit.data() + "\n");
    TextTable estimates = new TextTable();
    fit.estimates().forEach(estimate ->
        estimates.row(estimate.name(), estimate.unit().format(estimate.value()), period(estimate)));
    parts.add(estimates.toString());
    for (EstimateTable table : fit.tables()) {
      TextTable text = new TextTable().row(table.name(), table.columns());
      table.rows().forEach((key, row) -> text.row(key, row.stream().map(table.unit()::format).toList()));
      parts.add(text.toString());
    }
    if (!fit.tests().isEmpty()) {
      TextTable tests = new TextTable().row("Assumption (test)", "Statistic", "p-value", "Verdict");
      fit.tests().forEach(test -> tests.row(test.assumption() + " (" + test.name() + ")",
          TextTable.amount(test.statistic(), 3), TextTable.amount(test.probability(), 4),
          test.supported() ? "supported" : "not supported"));
      parts.add(tests.toString());
    }
  }

  private static String period(Estimate estimate) {
    return estimate.per().map(step -> "per " + step.name().toLowerCase(Locale.ROOT)).orElse(switch (estimate.unit()) {
      case RATE, FREQUENCY, MONEY_PER_YEAR -> "per year";
      case YEARS -> "years";
      default -> "";
    });
  }
}
