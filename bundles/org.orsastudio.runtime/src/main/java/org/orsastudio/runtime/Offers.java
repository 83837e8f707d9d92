package org.orsastudio.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Kind;
import org.orsastudio.api.capital.RegimeFile;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.Translation;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Describes the services that a bundle registers under the API's interfaces. */
final class Offers {

  /** The order of registration depends on timing; that of bundles and of component names does not. */
  static final Comparator<ServiceReference<?>> ORDER =
      Comparator.<ServiceReference<?>>comparingLong(reference -> reference.getBundle().getBundleId())
          .thenComparing(reference -> String.valueOf(reference.getProperty("component.name")));

  private static final String API = "org.orsastudio.api.";

  private Offers() {
  }

  static boolean declaresServices(Bundle bundle) {
    return bundle.getHeaders("").get("Service-Component") != null;
  }

  /**
   * Creates each service, and has each kind declare its parameters, so that a faulty one shows before it is needed.
   *
   * @throws IllegalStateException if one cannot be created, or implements a copy of the API
   */
  static List<String> of(Bundle bundle, BundleContext context) {
    List<String> offers = new ArrayList<>();
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    for (ServiceReference<?> reference : references == null ? new ServiceReference<?>[0] : references) {
      for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        if (type.startsWith(API)) {
          if (!reference.isAssignableTo(context.getBundle(), type)) {
            throw new IllegalStateException("it holds a copy of the API; give that dependency the scope 'provided'");
          }
          offers.add(sort(type) + " " + name(context.getService(reference), reference));
        }
      }
    }
    return offers.stream().sorted().toList();
  }

  /** {@code RiskModuleKind} gives "risk module". */
  private static String sort(String type) {
    return type.substring(type.lastIndexOf('.') + 1).replaceFirst("(Kind|File)$", "")
        .replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  private static String name(@Nullable Object service, ServiceReference<?> reference) {
    if (service == null) {
      throw new IllegalStateException("its service " + reference.getProperty("component.name") + " cannot be created");
    }
    if (service instanceof Kind kind) {
      requireNonNull(kind.parameters(), "a kind's parameters() must not be null");
      return requireNonNull(kind.name(), "a kind's name() must not be null");
    }
    return service instanceof RegimeFile regime ? regime.name()
        : service instanceof ReportSection section ? section.name()
        : service instanceof Translation translation ? translation.language() : service.getClass().getSimpleName();
  }
}
