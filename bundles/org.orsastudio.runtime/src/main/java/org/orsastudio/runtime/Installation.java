package org.orsastudio.runtime;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** What the running product offers: its own services and those of plug-ins, and the versions of its bundles. */
public final class Installation {

  /** Set by the start scripts. */
  private static final String HOME = "orsa.home";

  private final BundleContext context;
  private final PluginLoader loader;
  private boolean started;

  private Installation(BundleContext context) {
    this.context = context;
    this.loader = new PluginLoader(context);
  }

  /** The product in which this code runs. A front end asks once, and shares the answer. */
  public static Installation open() {
    Bundle own = FrameworkUtil.getBundle(Installation.class);
    start(own);
    return new Installation(own.getBundleContext());
  }

  /**
   * Loads the plug-ins of the installation's {@code dropins}, then those of the folders.
   *
   * @return a warning for each that could not be loaded
   * @throws InputException if a folder does not exist
   */
  public synchronized List<Diagnostic> loadPlugins(List<Path> folders) {
    Stream<Path> dropins = Stream.ofNullable(System.getProperty(HOME)).map(home -> Path.of(home, "dropins"))
        .filter(Files::isDirectory);
    loader.load(Stream.concat(dropins, folders.stream()).toList(), () -> Catalog.of(this::services));
    return pluginWarnings();
  }

  /** The plug-ins that were found, loaded or not. The product's own bundles are not among them. */
  public synchronized List<Plugin> plugins() {
    return loader.plugins();
  }

  private List<Diagnostic> pluginWarnings() {
    return plugins().stream().flatMap(plugin -> plugin.problem().stream().map(problem -> Diagnostic.warning(
        Location.of(plugin.file().toString()), "the plug-in " + plugin.name() + " is not loaded: " + problem)))
        .toList();
  }

  public Catalog catalog() {
    return Catalog.of(this::services);
  }

  public Optional<ReportRenderer> renderer() {
    return services(ReportRenderer.class).stream().findFirst();
  }

  /** Every service of a type: the product's first, then the plug-ins', in an order that is the same on each run. */
  public synchronized <T> List<T> services(Class<T> type) {
    startShippedServices();
    try {
      return context.getServiceReferences(type, null).stream().sorted(Offers.ORDER).map(this::service).toList();
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private <T> T service(ServiceReference<T> reference) {
    return requireNonNull(
        context.getService(reference), () -> "a service of " + reference.getBundle() + " failed to start");
  }

  /** Declarative Services sees a bundle's components only once it is started. */
  private void startShippedServices() {
    if (!started) {
      started = true;
      shipped().forEach(Installation::start);
    }
  }

  private Stream<Bundle> shipped() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> Offers.declaresServices(bundle) && !loader.loaded(bundle));
  }

  private static void start(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException failure) {
      throw new IllegalStateException(bundle.getSymbolicName() + " cannot start: " + failure.getMessage(), failure);
    }
  }

  /** What each of the product's own bundles offers to studies, by the bundle's name. */
  public synchronized Map<String, List<String>> shippedOffers() {
    startShippedServices();
    Map<String, List<String>> offers = new TreeMap<>();
    shipped().forEach(bundle -> offers.put(bundle.getSymbolicName(), Offers.of(bundle, context)));
    offers.values().removeIf(List::isEmpty);
    return offers;
  }

  /** If a plug-in's code threw the fault or was calling what did, a sentence that names it with the reason. */
  public synchronized Optional<String> blame(Throwable fault) {
    return loader.blame(fault);
  }

  public String version() {
    return context.getBundle().getVersion().toString();
  }

  public Map<String, String> bundleVersions() {
    Map<String, String> versions = new TreeMap<>();
    for (Bundle bundle : context.getBundles()) {
      versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
    }
    return versions;
  }

  public Templates templates() {
    return new Templates(context.getBundle());
  }
}
