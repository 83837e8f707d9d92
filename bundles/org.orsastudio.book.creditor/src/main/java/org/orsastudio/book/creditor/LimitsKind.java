package org.orsastudio.book.creditor;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The {@code creditor_limits} analysis: from an appetite for losses of margin to limits, a budget and solvency. */
@Component(service = AnalysisKind.class)
public final class LimitsKind implements AnalysisKind {
  static final String NAME = "creditor_limits";

  private static final Parameter THRESHOLD = loss("threshold", "The share of the margin whose loss calls for watch.");
  private static final Parameter ALERT = loss("alert", "The greater share whose loss calls for correction.");
  private static final Parameter THRESHOLD_COVER = cover("threshold_cover", "The solvency ratio that calls for watch.");
  private static final Parameter ALERT_COVER = cover("alert_cover", "The lower ratio that calls for correction.");
  static final Parameter CONFIDENCE = Parameter.constant("confidence", Unit.SHARE,
      "The level of the loss of margin that is shown beside the budget.").in(Range.between(0.5, 0.9999)).orElse(0.9);
  static final Parameter INVESTMENTS = Parameter.constant("investments", Unit.SHARE,
      "investments.<entity>: its share of the portfolio and of the company's amounts. With these, each entity's"
          + " solvency is projected alone.").in(new Range(0, true, 1)).with(Parameter.Trait.FAMILY);

  static final Parameter DIVIDENDS = Parameter.constant("dividends", Unit.SHARE,
      "dividends.<entity>: its share of the fixed_dividend, if not that of the investments.").in(Range.ZERO_TO_ONE)
      .with(Parameter.Trait.FAMILY);

  private static Parameter loss(String name, String help) {
    return Parameter.constant(name, Unit.SHARE, help).in(new Range(0, true, 1));
  }

  private static Parameter cover(String name, String help) {
    return Parameter.constant(name, Unit.SHARE, help).in(Range.POSITIVE);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "Elasticities and limits of the creditor margins, their probabilities, the risk budget and solvency.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(THRESHOLD, ALERT, THRESHOLD_COVER, ALERT_COVER, CONFIDENCE, INVESTMENTS, DIVIDENDS);
  }

  @Override
  public Analysis compile(AnalysisContext context) {
    Arguments given = context.arguments();
    if (context.year().isPresent()) {
      throw new InputException(context.location(), NAME + " covers every plan year; leave out the year");
    }
    if (given.number(ALERT) <= given.number(THRESHOLD)) {
      throw new InputException(given.location(ALERT), "the alert is a greater loss than the threshold");
    }
    if (given.number(ALERT_COVER) > given.number(THRESHOLD_COVER)) {
      throw new InputException(given.location(ALERT_COVER), "alert_cover cannot be above threshold_cover");
    }
    List<Member> members = context.segments().stream().filter(book -> book.kind().equals(CreditorKind.NAME))
        .map(book -> Member.of(book, context.horizon())).toList();
    if (members.isEmpty()) {
      throw new InputException(context.location(), "the study has no creditor book");
    }
    List<Level> levels = List.of(new Level(Level.THRESHOLD, given.number(THRESHOLD), given.number(THRESHOLD_COVER)),
        new Level(Level.ALERT, given.number(ALERT), given.number(ALERT_COVER)));
    StandAlone standAlone = new StandAlone(context, members);
    return run -> new LimitsRun(context, run, members, levels).complete(standAlone);
  }
}
