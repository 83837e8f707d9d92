package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;

/**
 * Projects one legal entity alone, in a study of several. The other entities' books are emptied from the valuation
 * date, and the entity keeps its share of the investments and of the company's own amounts.
 */
final class StandAlone {
  private static final List<String> COMPANY_AMOUNTS = List.of("overheads", "capital_injection",
      "payables", "receivables", "overdue_receivables", "intangibles", "tier_1_debt", "tier_2_debt", "tier_3_debt",
      "future_taxable_profits");
  private static final List<Parameter> VOLUMES = List.of(CreditorParameters.EXPOSURE, CreditorParameters.NEW_CONTRACTS,
      CreditorParameters.CATASTROPHE, CreditorParameters.COLLATERAL);
  private static final List<StandardFigure> INVESTMENTS =
      List.of(StandardFigure.BONDS, StandardFigure.EQUITY, StandardFigure.PROPERTY, StandardFigure.CASH);

  private final AnalysisContext context;
  private final List<Member> members;
  private final Map<String, Double> shares;
  private final Map<String, Double> dividends;

  StandAlone(AnalysisContext context, List<Member> members) {
    this.context = context;
    this.members = members;
    shares = shares(LimitsKind.INVESTMENTS);
    dividends = shares(LimitsKind.DIVIDENDS);
    if (!shares.isEmpty()) {
      requireDivisible();
    } else if (!dividends.isEmpty()) {
      throw new InputException(context.location(), "shares of the dividends need shares of the investments");
    }
  }

  /** For every entity, or for none. */
  private Map<String, Double> shares(Parameter family) {
    Arguments given = context.arguments();
    List<String> entities = members.stream().map(Member::entity).distinct().toList();
    Map<String, Double> found = new LinkedHashMap<>();
    given.members(family).forEach((entity, share) -> {
      if (!entities.contains(entity)) {
        throw new InputException(given.location(share),
            "no creditor book has the entity '" + entity + "'" + Spelling.hint(entity, entities));
      }
      found.put(entity, given.number(share));
    });
    double total = found.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!found.isEmpty() && (found.size() < entities.size() || Math.abs(total - 1) > 1e-9)) {
      throw new InputException(context.location(), "give a share of the " + family.name() + " to each of "
          + String.join(", ", entities) + ", adding up to the whole");
    }
    return found;
  }

  private void requireDivisible() {
    for (Segment book : context.segments()) {
      if (book.assetClass().isEmpty() && !book.kind().equals(CreditorKind.NAME)) {
        throw new InputException(context.location(), "the study cannot be split by entity, since the book "
            + book.name() + " belongs to none; leave out the shares of the investments, or write a study for each");
      }
    }
    if (context.planned(company("tax_losses"), 0) > 0) {
      throw new InputException(context.location(), "the study cannot be split by entity, since its tax_losses belong"
          + " to none; leave out the shares of the investments, or write a study for each");
    }
    for (Member member : members) {
      Arguments book = member.book().arguments();
      if (book.has(CreditorParameters.OPENING_CLAIMS) && book.number(CreditorParameters.EXPOSURE) == 0) {
        throw new InputException(book.location(CreditorParameters.OPENING_CLAIMS),
            "a study cannot be split by entity if a book has opening claims but no exposure");
      }
    }
  }

  boolean isGiven() {
    return !shares.isEmpty();
  }

  Trial project(AnalysisRun run, String entity, String scenario, List<Change> stress) {
    int horizon = context.horizon();
    double share = shares.getOrDefault(entity, Double.NaN);
    List<Change> changes = new ArrayList<>(stress);
    for (Member other : members) {
      if (!other.entity().equals(entity)) {
        other.drivers(VOLUMES)
            .forEach(driver -> changes.add(new Change(driver, 0, horizon, Change.Operation.REPLACE, 0)));
      }
    }
    changes.addAll(restoring(run, entity, scenario, stress, changes));
    COMPANY_AMOUNTS.forEach(name ->
        changes.add(new Change(company(name), 0, horizon, Change.Operation.INCREASE_BY_SHARE, share - 1)));
    changes.add(new Change(company("fixed_dividend"), 0, horizon, Change.Operation.INCREASE_BY_SHARE,
        dividends.getOrDefault(entity, share) - 1));
    Trial whole = run.project(scenario, stress, 0);
    double invested = INVESTMENTS.stream().mapToDouble(figure -> whole.get(figure.figure(), 0)).sum();
    changes.add(new Change(company("opening_capital"), 0, 0, Change.Operation.ADD, (share - 1) * invested));
    Trial alone = run.project(scenario, changes, horizon);
    if (alone.get(StandardFigure.OVERDRAFT.figure(), 0) > 0) {
      throw new InputException(context.location(),
          "the holdings outside the target mix are worth more than the share of the investments of " + entity);
    }
    return alone;
  }

  /** The entity's own drivers may refer to the emptied books, as a take-up does to the death cover's exposure. */
  private List<Change> restoring(
      AnalysisRun run, String entity, String scenario, List<Change> stress, List<Change> emptying) {
    Trial before = run.drivers(scenario, stress);
    Trial after = run.drivers(scenario, emptying);
    return members.stream().filter(member -> member.entity().equals(entity))
        .flatMap(member -> member.drivers(CreditorParameters.ALL).stream())
        .flatMap(driver -> IntStream.rangeClosed(0, context.horizon())
            .filter(year -> before.get(driver, year) != after.get(driver, year))
            .mapToObj(year -> new Change(driver, year, year, Change.Operation.REPLACE, before.get(driver, year))))
        .toList();
  }

  private Driver company(String parameter) {
    return context.driver("company." + parameter).orElseThrow();
  }
}
