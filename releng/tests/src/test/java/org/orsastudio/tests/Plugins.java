package org.orsastudio.tests;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.dsl.Catalog;

/** The services of the bundles on the class path, found through the descriptors that OSGi itself reads. */
public final class Plugins {

  private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation class=\"([^\"]+)\"");
  private static final List<Object> SERVICES = load();

  private Plugins() {
  }

  /** The shipped plug-ins, and any that a test adds. */
  public static Catalog catalog(Object... added) {
    return Catalog.of(new Catalog.Services() {
      @Override
      public <T> List<T> all(Class<T> type) {
        return services(type, added);
      }
    });
  }

  public static <T> List<T> services(Class<T> type, Object... added) {
    return Stream.concat(SERVICES.stream(), Stream.of(added)).filter(type::isInstance).map(type::cast).toList();
  }

  private static List<Object> load() {
    ClassLoader loader = Plugins.class.getClassLoader();
    List<Object> services = new ArrayList<>();
    try {
      for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        String header;
        try (InputStream stream = manifest.openStream()) {
          header = new Manifest(stream).getMainAttributes().getValue("Service-Component");
        }
        for (String descriptor : header == null ? new String[0] : header.split(",")) {
          if (descriptor.startsWith("OSGI-INF/org.orsastudio")) {
            try (InputStream stream = loader.getResourceAsStream(descriptor)) {
              String xml = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
              String name = IMPLEMENTATION.matcher(xml).results().findFirst().orElseThrow().group(1);
              services.add(loader.loadClass(name).getConstructor().newInstance());
            }
          }
        }
      }
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
    return services;
  }
}
