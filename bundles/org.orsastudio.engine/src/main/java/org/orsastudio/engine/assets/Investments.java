package org.orsastudio.engine.assets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.AssetLine.AssetClass;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.state.FigureTable;

/** The compiled portfolio. Immutable. */
public final class Investments {

  /**
   * A holding and its place in the accounts.
   *
   * @param weight null if it has no target
   * @param traded whether the year's cash goes into it or comes out of it
   */
  record Entry(Holding holding, StandardFigure total, Figure value, @Nullable Driver weight, boolean traded) {
  }

  private final List<Entry> entries;
  private final OpeningTrades openingTrades;

  private Investments(List<Entry> entries, Driver openingRebalancing, Location targetLocation) {
    this.entries = entries;
    this.openingTrades = new OpeningTrades(entries, openingRebalancing, targetLocation);
  }

  /** Throws if anything so far is at fault: risk modules cannot be compiled on a part of the balance sheet. */
  public static Investments compile(CheckedStudy study, Market market, FigureTable figures, Diagnostics diagnostics) {
    List<CheckedComponent> holdings = study.insurer().holdings();
    Optional<CheckedComponent> firstTarget =
        holdings.stream().filter(holding -> holding.has(HoldingParameters.WEIGHT)).findFirst();
    List<Entry> entries = new ArrayList<>();
    for (CheckedComponent declared : holdings) {
      diagnostics.check(() -> {
        StandardFigure total = switch (declared.kind()) {
          case HoldingParameters.BONDS -> StandardFigure.BONDS;
          case HoldingParameters.EQUITY -> StandardFigure.EQUITY;
          case HoldingParameters.PROPERTY -> StandardFigure.PROPERTY;
          default -> StandardFigure.CASH;
        };
        Holding holding = total == StandardFigure.BONDS
            ? new BondHolding(declared, study.header(), market, figures, diagnostics)
            : new SimpleHolding(declared, AssetClass.valueOf(total.name()), market, figures);
        Driver weight = declared.has(HoldingParameters.WEIGHT) ? declared.driver(HoldingParameters.WEIGHT) : null;
        // With no target, the first cash holding in the study's currency takes all the cash.
        boolean traded = weight != null || (firstTarget.isEmpty() && entries.stream().noneMatch(Entry::traded)
            && holding instanceof SimpleHolding simple && simple.isDomesticCash());
        entries.add(new Entry(holding, total, figures.get(Insurer.holdingFigure(declared.name())), weight, traded));
      });
    }
    diagnostics.throwIfErrors();
    Location location = firstTarget.orElse(holdings.get(0)).location(HoldingParameters.WEIGHT);
    if (entries.stream().noneMatch(Entry::traded)) {
      throw new InputException(location, "the year's cash has nowhere to go: give the portfolio a target, or a cash"
          + " holding in " + study.header().currency());
    }
    return new Investments(
        List.copyOf(entries), study.insurer().company().driver(CompanyParameters.OPENING_REBALANCING), location);
  }

  /** In the order of the study's holdings. */
  List<Entry> entries() {
    return entries;
  }

  public List<AssetLine> lines() {
    return entries.stream().flatMap(entry -> entry.holding().lines().stream()).toList();
  }

  public Figure value(int holding) {
    return entries.get(holding).value();
  }

  /** The figure of a holding's value, then those of its lines. */
  public List<Figure> values(int holding) {
    Entry entry = entries.get(holding);
    return Stream.concat(Stream.of(entry.value()), entry.holding().lines().stream().map(AssetLine::value)).toList();
  }

  /** The line of the balance sheet that a holding is in. */
  public StandardFigure total(int holding) {
    return entries.get(holding).total();
  }

  public AssetClass assetClass(int holding) {
    return entries.get(holding).holding().lines().get(0).assetClass();
  }

  /** The portfolio at the valuation date. */
  public Portfolio open(Year year, MarketState market) {
    return new Portfolio(entries, openingTrades, year, market);
  }
}
