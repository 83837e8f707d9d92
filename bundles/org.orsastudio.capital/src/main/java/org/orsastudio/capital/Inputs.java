package org.orsastudio.capital;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;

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

  public static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
