package org.orsastudio.capital;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.diagnostics.InputException;

/** Selects and groups what a module assesses. Groups keep the order of the study, so that sums are reproducible. */
public final class Inputs {

  private Inputs() {
  }

  public static List<AssetLine> assets(ModuleContext context, AssetLine.AssetClass assetClass) {
    return context.assets().stream().filter(line -> line.assetClass() == assetClass).toList();
  }

  public static List<Exposure> exposures(ModuleContext context, String... measures) {
    return Arrays.stream(measures).flatMap(measure -> context.exposures(measure).stream()).toList();
  }

  /** The figures of those modules, among the ones named, that are assessed. */
  public static List<Figure> figures(ModuleContext context, String... names) {
    return Arrays.stream(names).flatMap(name -> context.figure(name).stream()).toList();
  }

  public static Driver companyDriver(ModuleContext context, String name) {
    return context.driver("company." + name).orElseThrow();
  }

  /** The price in the study's currency of one unit of the currency in which a regime states its amounts. */
  public static ToDoubleFunction<Year> exchangeRate(ModuleContext context, String currency) {
    if (currency.equals(context.currency())) {
      return year -> 1;
    }
    Driver rate = context.driver(currency + ".rate").orElseThrow(() -> new InputException(context.location(),
        context.name() + " has amounts in " + currency + "; declare its rate, as in: currency " + currency
            + " { rate = … }"));
    return year -> year.get(rate);
  }

  public static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
