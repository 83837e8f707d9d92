package org.orsastudio.dsl;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.orsastudio.api.Kind;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.capital.CurveRuleKind;
import org.orsastudio.api.capital.RegimeFile;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.report.ReportSection;

/** The kinds and regimes that the installed plug-ins offer, by name. */
public record Catalog(
    Map<String, BookKind> books, Map<String, RiskModuleKind> modules, Map<String, CurveRuleKind> curveRules,
    Map<String, ModelKind> models, Map<String, ProcessKind> processes, Map<String, RegimeFile> regimes,
    Map<String, AnalysisKind> analyses, Map<String, ReportSection> sections) {

  /** Where services come from: the OSGi registry, in the product. */
  public interface Services {

    <T> List<T> all(Class<T> type);
  }

  /**
   * Indexes the services.
   *
   * @throws IllegalStateException if two claim one name, since results would then depend on the order of loading
   */
  public static Catalog of(Services services) {
    return new Catalog(
        index(services.all(BookKind.class), Kind::name), index(services.all(RiskModuleKind.class), Kind::name),
        index(services.all(CurveRuleKind.class), Kind::name), index(services.all(ModelKind.class), Kind::name),
        index(services.all(ProcessKind.class), Kind::name), index(services.all(RegimeFile.class), RegimeFile::name),
        index(services.all(AnalysisKind.class), Kind::name),
        index(services.all(ReportSection.class), ReportSection::name));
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
