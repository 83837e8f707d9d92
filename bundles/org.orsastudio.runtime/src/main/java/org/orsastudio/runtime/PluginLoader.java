package org.orsastudio.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.load.InputFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Installs the jars of plug-in folders in the running framework. One that fails is taken out whole. */
final class PluginLoader {

  /** Equinox's wording, with the chain of causes that follows it. */
  private static final Pattern UNRESOLVED = Pattern.compile("Unresolved requirement: (.+)");

  private final BundleContext context;
  private final Map<Path, Plugin> plugins = new LinkedHashMap<>();
  private final Map<Bundle, Path> files = new LinkedHashMap<>();

  PluginLoader(BundleContext context) {
    this.context = context;
  }

  List<Plugin> plugins() {
    return List.copyOf(plugins.values());
  }

  boolean loaded(Bundle bundle) {
    return files.containsKey(bundle);
  }

  /** {@code compatibility} runs after each start, and throws if the newcomer claims a name that is taken. */
  void load(List<Path> folders, Runnable compatibility) {
    // All are installed before any starts, since one may be another's library.
    List<Bundle> installed = folders.stream().flatMap(folder -> jars(folder).stream()).distinct()
        .filter(jar -> !plugins.containsKey(jar)).toList().stream().flatMap(jar -> install(jar).stream()).toList();
    for (Bundle bundle : installed) {
      Path jar = requireNonNull(files.get(bundle));
      try {
        bundle.start(Bundle.START_TRANSIENT);
        List<String> offers = Offers.of(bundle, context);
        compatibility.run();
        record(jar, bundle, offers, null);
      } catch (BundleException | RuntimeException | LinkageError failure) {
        record(jar, bundle, List.of(), reason(failure) + componentFailure(bundle));
        remove(bundle);
        files.remove(bundle);
      }
    }
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .map(file -> file.toAbsolutePath().normalize()).sorted().toList();
    } catch (IOException unreadable) {
      throw new InputException(Location.of(folder.toString()),
          Files.isDirectory(folder) ? "the folder of plug-ins cannot be read" : "there is no such folder of plug-ins");
    }
  }

  private Optional<Bundle> install(Path jar) {
    try (InputStream content = Files.newInputStream(jar)) {
      Bundle bundle = context.installBundle(jar.toUri().toString(), content);
      if (bundle.getSymbolicName() != null) {
        files.put(bundle, jar);
        record(jar, bundle, List.of(), null);
        return Optional.of(bundle);
      }
      remove(bundle);
      record(jar, null, List.of(), "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
    } catch (BundleException | IOException failure) {
      record(jar, null, List.of(), reason(failure));
    }
    return Optional.empty();
  }

  private static void remove(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException failure) {
      throw new IllegalStateException("a faulty plug-in cannot be removed: " + failure.getMessage(), failure);
    }
  }

  private void record(Path jar, @Nullable Bundle bundle, List<String> offers, @Nullable String problem) {
    plugins.put(jar, new Plugin(jar, bundle == null ? String.valueOf(jar.getFileName()) : bundle.getSymbolicName(),
        bundle == null ? "" : bundle.getVersion().toString(), hash(jar), offers, Optional.ofNullable(problem)));
  }

  private static String hash(Path jar) {
    try {
      return InputFiles.sha256(Files.readAllBytes(jar));
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String reason(Throwable failure) {
    Matcher unresolved = UNRESOLVED.matcher(String.valueOf(failure.getMessage()));
    if (failure instanceof BundleException && unresolved.find()) {
      return "it does not resolve, for want of " + unresolved.group(1).strip();
    }
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof IllegalStateException || cause instanceof BundleException
        ? String.valueOf(cause.getMessage()) : cause.toString();
  }

  /** Declarative Services keeps a failed constructor's stack trace as text, whose last cause is the reason. */
  private String componentFailure(Bundle bundle) {
    ServiceReference<ServiceComponentRuntime> reference = context.getServiceReference(ServiceComponentRuntime.class);
    ServiceComponentRuntime components = context.getService(reference);
    return components.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
        .map(configuration -> configuration.failure).filter(Objects::nonNull).findFirst()
        .flatMap(trace -> trace.lines().filter(line -> !line.isBlank() && !line.startsWith("\t"))
            .reduce((earlier, later) -> later))
        .map(line -> ": " + line.replaceFirst("^Caused by: ", "")).orElse("");
  }

  /** Read from the stack trace, so that calls to plug-ins need no wrapping in the projection loop. */
  Optional<String> blame(Throwable fault) {
    Optional<String> deeper = Optional.ofNullable(fault.getCause()).flatMap(this::blame);
    return deeper.or(() -> Arrays.stream(fault.getStackTrace()).flatMap(frame -> files.keySet().stream()
        .filter(bundle -> bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null)
        .map(bundle -> "the plug-in " + bundle.getSymbolicName() + " (" + files.get(bundle) + ") failed at "
            + frame.getFileName() + ":" + frame.getLineNumber() + ": " + fault)).findFirst());
  }
}
