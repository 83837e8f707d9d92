package org.orsastudio.book.nonlife;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;

/** The formulas of a year's {@link NewClaims} and {@link Treaties}. A treaty that the book lacks leaves no trace. */
record TreatyFormulas(Workings workings, NewClaims claims, Treaties treaties) {

  /** For a layer given as its retention and its limit; 0 for none. */
  static Formula inLayer(Formula amount, List<Formula> layer) {
    return layer.isEmpty() ? amount.times(0) : layer.get(1).min(amount.minus(layer.get(0)).max(0));
  }

  Formula costPerContract(Function<Driver, Formula> value) {
    Formula ordinary = value.apply(claims.frequency()).times(value.apply(claims.severity()));
    return ordinary.plus(largeCost(value));
  }

  /** For each contract. */
  Formula largeCost(Function<Driver, Formula> value) {
    if (claims.large().isEmpty()) {
      return workings.number(0);
    }
    Formula index = value.apply(claims.large().get(2));
    return workings.step("Large claims for each contract", Unit.MONEY, value.apply(claims.large().get(0))
        .times(value.apply(claims.large().get(1))).times(index).over(index.minus(1)));
  }

  /** What the excess of loss is expected to pay. */
  Formula excessRecoveries(Formula inForce) {
    List<Formula> layer = layer(treaties.excess());
    return layer.isEmpty() ? workings.number(0) : workings.step("Expected from the excess of loss", Unit.MONEY,
        inForce.times(workings.driver(claims.large().get(0))).times(
            limitedMean("the top of the layer", layer.get(0).plus(layer.get(1)))
                .minus(limitedMean("the retention", layer.get(0)))));
  }

  private Formula limitedMean(String at, Formula cap) {
    Formula threshold = workings.driver(claims.large().get(1));
    Formula index = workings.driver(claims.large().get(2));
    return workings.step("Mean large claim, capped at " + at, Unit.MONEY, cap.value() <= threshold.value()
        ? cap.because("every large claim reaches the cap", threshold)
        : threshold.times(index.minus(threshold.over(cap).power(index.minus(1)))).over(index.minus(1)));
  }

  private List<Formula> layer(Treaties.@Nullable Layer layer) {
    return layer == null ? List.of() : List.of(workings.driver(layer.retention()), workings.driver(layer.limit()));
  }

  Formula quotaShare() {
    return treaties.exist() ? workings.driver(treaties.quotaShare()) : workings.number(0);
  }

  Formula afterQuotaShare() {
    return quotaShare().complement();
  }

  Formula cededNetOfCommission() {
    return quotaShare().times(workings.driver(treaties.commission()).complement());
  }

  Formula nonProportionalShare() {
    return afterQuotaShare()
        .times(workings.sum(Stream.of(treaties.excess(), treaties.catastrophe(), treaties.stopLoss())
        .filter(Objects::nonNull).map(layer -> workings.driver(layer.premium())).toList()));
  }

  Formula afterCatastropheCover(Formula event) {
    Formula retained = afterQuotaShare().times(event);
    return retained.minus(
        workings.step("Paid by the catastrophe cover", Unit.MONEY, inLayer(retained, layer(treaties.catastrophe()))));
  }

  /** Its retention and its limit as amounts, for a year that earns the given gross premium. */
  List<Formula> stopLoss(Formula premium) {
    List<Formula> shares = layer(treaties.stopLoss());
    return IntStream.range(0, shares.size()).mapToObj(term -> workings.step(
        term == 0 ? "Stop loss retention" : "Stop loss limit", Unit.MONEY,
        afterQuotaShare().times(premium).times(shares.get(term)))).toList();
  }

  /** As {@link NonLifeProjection#retained}. */
  Formula retained(Formula firstEvent, Formula secondEvent, Formula contracts, Formula written) {
    Formula events = afterCatastropheCover(firstEvent).plus(afterCatastropheCover(secondEvent));
    List<Formula> stopLoss = stopLoss(written);
    if (stopLoss.isEmpty()) {
      return events;
    }
    Formula before = workings.step("Loss before the stop loss", Unit.MONEY, events);
    Formula ordinary = workings.step("Retained claims of an ordinary year", Unit.MONEY,
        afterQuotaShare().times(contracts.times(costPerContract(workings::driver)).minus(excessRecoveries(contracts))));
    return before.minus(inLayer(ordinary.plus(before), stopLoss)).plus(inLayer(ordinary, stopLoss));
  }
}
