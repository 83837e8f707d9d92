package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;

/**
 * Says whether the risk appetite is met and, if not, when and by how much. A statement that is not assessed, or too
 * close to call, is no pass.
 */
final class AppetiteVerdict {

  private static final int MOST_NAMED = 3;

  private AppetiteVerdict() {
  }

  static Paragraph of(ReportContext report, AppetiteResult appetite) {
    Words words = report.words();
    List<AppetiteResult.Statement> breached = with(appetite, AppetiteResult.Verdict.BREACHED);
    List<AppetiteResult.Statement> unassessed = with(appetite, AppetiteResult.Verdict.NOT_ASSESSED);
    List<AppetiteResult.Statement> close =
        appetite.statements().stream().filter(AppetiteResult.Statement::closeCall).toList();
    List<String> sentences = new ArrayList<>();
    if (!breached.isEmpty()) {
      sentences.add(words.get(appetite.statements().size() == 1 ? "appetite.breached.only" : "appetite.breached",
          breached.size(), appetite.statements().size()));
      breached.stream().limit(MOST_NAMED).forEach(statement -> sentences.add(
          reason(report, statement).orElseGet(() -> words.get("appetite.reason", name(report, statement)))));
    } else if (unassessed.isEmpty()) {
      sentences.add(words.count("appetite.holds", appetite.statements().size()));
    }
    if (!unassessed.isEmpty()) {
      sentences.add(words.get("appetite.not_assessed", names(report, unassessed)));
    }
    if (!close.isEmpty()) {
      sentences.add(words.get("appetite.close", names(report, close)));
    }
    long crossing = appetite.statements().stream().flatMap(statement -> statement.breachedIn().stream())
        .filter(scenario -> !scenario.equals(Results.CENTRAL)).distinct().count();
    if (crossing > 0) {
      sentences.add(words.count("appetite.under_stress", (int) crossing));
    }
    Tone unbreached = unassessed.isEmpty() && close.isEmpty() ? Tone.GOOD : Tone.CAUTION;
    return new Paragraph(String.join(" ", sentences), breached.isEmpty() ? unbreached : Tone.BAD);
  }

  private static Optional<String> reason(ReportContext report, AppetiteResult.Statement statement) {
    Numbers numbers = report.numbers();
    if (statement.probability().isPresent()) {
      return statement.breaches().flatMap(breaches -> breaches.byYear().entrySet().stream()
          .sorted(Map.Entry.comparingByKey()).max(Comparator.comparingDouble(year -> year.getValue().value()))
          .map(worst -> report.words().get("appetite.reason.paths", name(report, statement),
              numbers.probability(breaches.overall().value()), numbers.level(1 - statement.probability().getAsDouble()),
              report.year(worst.getKey()))));
    }
    ScenarioResult central = report.central();
    int opening = report.results().valuationDate().getYear();
    return StudyText.bound(statement.text()).filter(bound -> report.defines(bound.figure()))
        .flatMap(bound -> IntStream.rangeClosed(0, report.results().horizon())
            .filter(year -> bound.year().orElse(opening + year) == opening + year)
            .filter(year -> central.value(bound.figure(), year).isPresent()).boxed()
            .min(Comparator.comparingDouble(
                year -> (bound.floor() ? 1 : -1) * central.value(bound.figure(), year).orElseThrow()))
            .map(year -> report.words().get("appetite.reason.plan", name(report, statement),
                report.inSentence(bound.figure(), central.value(bound.figure(), year).orElseThrow()),
                report.year(year))));
  }

  private static List<AppetiteResult.Statement> with(AppetiteResult appetite, AppetiteResult.Verdict verdict) {
    return appetite.statements().stream().filter(statement -> statement.verdict() == verdict).toList();
  }

  private static String names(ReportContext report, List<AppetiteResult.Statement> statements) {
    return report.words().few(statements.stream().map(statement -> name(report, statement)).toList(), MOST_NAMED);
  }

  private static String name(ReportContext report, AppetiteResult.Statement statement) {
    return report.words().get("quoted",
        statement.title().map(Words::shorten).orElseGet(() -> report.text().statement(statement.text())));
  }
}
