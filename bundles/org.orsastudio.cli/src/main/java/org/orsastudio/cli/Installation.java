package org.orsastudio.cli;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.dsl.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;

/** What the running product offers: its plug-ins' services, its bundles' versions and its templates. */
final class Installation {

  private static final String TEMPLATES = "/templates/";

  private final Bundle own;

  Installation(Bundle own) {
    this.own = own;
  }

  Catalog catalog() {
    return Catalog.of(this::services);
  }

  Optional<ReportRenderer> renderer() {
    return services(ReportRenderer.class).stream().findFirst();
  }

  private <T> List<T> services(Class<T> type) {
    BundleContext context = context();
    try {
      // Declarative Services sees a bundle's components only once it is started.
      for (Bundle bundle : context.getBundles()) {
        if (bundle.getHeaders("").get("Service-Component") != null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
      return context.getServiceReferences(type, null).stream().map(reference -> requireNonNull(
          context.getService(reference), () -> "a service of " + reference.getBundle() + " failed to start")).toList();
    } catch (BundleException | InvalidSyntaxException failure) {
      throw new IllegalStateException("a plug-in cannot start: " + failure.getMessage(), failure);
    }
  }

  private BundleContext context() {
    try {
      own.start(Bundle.START_TRANSIENT);
      return own.getBundleContext();
    } catch (BundleException failure) {
      throw new IllegalStateException("the command line cannot start: " + failure.getMessage(), failure);
    }
  }

  String version() {
    return own.getHeaders("").get(Constants.BUNDLE_VERSION);
  }

  Map<String, String> bundleVersions() {
    Map<String, String> versions = new TreeMap<>();
    for (Bundle bundle : context().getBundles()) {
      versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
    }
    return versions;
  }

  /** For each template, its files by their path inside it. */
  Map<String, Map<String, URL>> templates() {
    Map<String, Map<String, URL>> templates = new TreeMap<>();
    for (URL entry : Collections.list(own.findEntries(TEMPLATES, "*", true))) {
      String[] parts = entry.getPath().substring(TEMPLATES.length()).split("/", 2);
      if (parts.length == 2 && !entry.getPath().endsWith("/")) {
        templates.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts[1], entry);
      }
    }
    return templates;
  }
}
