package org.orsastudio.dsl;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.orsastudio.api.Kind;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.capital.RegimeFile;
import org.orsastudio.api.capital.RiskModuleKind;

/** The kinds and regimes that the installed plug-ins offer, by name. */
public record Catalog(
    Map<String, BookKind> books, Map<String, RiskModuleKind> modules, Map<String, RegimeFile> regimes) {

  /**
   * Indexes the services.
   *
   * @throws IllegalStateException if two claim one name, since results would then depend on the order of loading
   */
  public static Catalog of(
      Collection<BookKind> books, Collection<RiskModuleKind> modules, Collection<RegimeFile> regimes) {
    return new Catalog(index(books, Kind::name), index(modules, Kind::name), index(regimes, RegimeFile::name));
  }

  private static <T> Map<String, T> index(Collection<T> services, Function<? super T, String> name) {
    Map<String, T> byName = new TreeMap<>();
    for (T service : services) {
      T rival = byName.put(name.apply(service), service);
      if (rival != null) {
        throw new IllegalStateException(rival.getClass().getName() + " and " + service.getClass().getName()
            + " both offer '" + name.apply(service) + "'");
      }
    }
    return Collections.unmodifiableMap(byName);
  }
}
