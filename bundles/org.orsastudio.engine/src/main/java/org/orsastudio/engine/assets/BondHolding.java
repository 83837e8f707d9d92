package org.orsastudio.engine.assets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.state.FigureTable;

/**
 * Bonds, valued line by line. A sale takes the same share of every line. A purchase is of par bonds from the opening
 * issuers, in their opening proportions and at their opening spreads, so the credit mix does not drift by accident.
 */
final class BondHolding implements Holding {

  private final List<Bond> opening;
  private final List<BondTerms> terms = new ArrayList<>();
  private final List<BondFlows> flows;
  private final Driver addedSpread;
  private final Market market;

  BondHolding(CheckedComponent holding, Header header, Market market, FigureTable figures, Diagnostics warnings) {
    this.market = market;
    if (holding.has(HoldingParameters.LINES)) {
      HoldingParameters.MODEL_BOND.stream().filter(holding::isWritten).findFirst().ifPresent(parameter -> {
        throw new InputException(holding.location(parameter), parameter.name() + " is for bonds without a table");
      });
      opening = new BondReader(holding.table(HoldingParameters.LINES), header.valuationDate(), market, warnings).read();
    } else {
      opening = List.of(ModelBond.of(holding, market));
    }
    addedSpread = holding.driver(HoldingParameters.SPREAD);
    for (Bond bond : opening) {
      terms.add(new BondTerms(line(bond, figures), bond.issuer().currency(), bond.schedule(), bond.spread(), 0, 0));
    }
    if (holding.has(HoldingParameters.WEIGHT)) {
      planPurchases(header.horizon(), holding.number(HoldingParameters.REINVESTMENT_TERM), figures);
    }
    flows = IntStream.rangeClosed(0, header.horizon()).mapToObj(year -> new BondFlows(terms, market, year)).toList();
  }

  private void planPurchases(int horizon, double term, FigureTable figures) {
    double total = opening.stream().mapToDouble(Bond::value).sum();
    Map<Bond.Issuer, List<Bond>> byIssuer =
        opening.stream().collect(Collectors.groupingBy(Bond::issuer, LinkedHashMap::new, Collectors.toList()));
    byIssuer.forEach((issuer, bonds) -> {
      double share = bonds.stream().mapToDouble(Bond::value).sum() / total;
      // Weighted by term as well as value: the spread of a bond about to mature is mostly the rounding of its price.
      ToDoubleFunction<Bond> weight = bond -> bond.value() * bond.schedule().maturity();
      double spread = bonds.stream().mapToDouble(bond -> weight.applyAsDouble(bond) * bond.spread()).sum()
          / bonds.stream().mapToDouble(weight).sum();
      for (int year = 1; year <= horizon; year++) {
        terms.add(new BondTerms(
            line(bonds.get(0), figures), issuer.currency(), new BondSchedule(year + term, 1), spread, year, share));
      }
    });
  }

  private Line line(Bond bond, FigureTable figures) {
    Bond.Issuer issuer = bond.issuer();
    return new Line(AssetLine.AssetClass.BOND, issuer.category(), market.code(issuer.currency()), issuer.name(),
        issuer.rating(), figures.unreported(), figures.unreported(), bond.location());
  }

  List<Bond> opening() {
    return opening;
  }

  /** The opening bonds, then each issuer's purchases by year. */
  List<BondTerms> terms() {
    return terms;
  }

  /** By year. */
  List<BondFlows> flows() {
    return flows;
  }

  @Override
  public List<AssetLine> lines() {
    return terms.stream().<AssetLine>map(BondTerms::line).toList();
  }

  @Override
  public State open(Year year, MarketState now) {
    return new HeldBonds(opening, terms.toArray(BondTerms[]::new), flows, addedSpread, year, now);
  }
}
