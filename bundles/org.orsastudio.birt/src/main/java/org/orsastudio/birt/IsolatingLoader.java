package org.orsastudio.birt;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sees the JDK, BIRT's jars and this bundle, and nothing else: BIRT brings its own old Equinox, EMF and Xerces, which
 * must not meet the product's.
 */
final class IsolatingLoader extends URLClassLoader {

  /** The classes that call BIRT. The bundle's other classes are shared with the caller. */
  static final String ISOLATED_PACKAGE = "org.orsastudio.birt.isolated.";

  static {
    registerAsParallelCapable();
  }

  private IsolatingLoader(List<URL> path) {
    super("birt", path.toArray(URL[]::new), getPlatformClassLoader());
  }

  static IsolatingLoader over(Path bundle) throws IOException {
    List<URL> path = new ArrayList<>();
    try (Stream<Path> jars = Files.list(bundle.resolve("lib"))) {
      for (Path jar : jars.sorted().toList()) {
        path.add(jar.toUri().toURL());
      }
    }
    path.add(bundle.toUri().toURL());
    return new IsolatingLoader(path);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    boolean shared = name.startsWith("org.orsastudio.") && !name.startsWith(ISOLATED_PACKAGE);
    return shared ? IsolatingLoader.class.getClassLoader().loadClass(name) : super.findClass(name);
  }

  /** Hides BIRT's own font settings, which would have it read every font on the machine and prefer them to ours. */
  @Override
  public @Nullable URL findResource(String name) {
    return name.startsWith("fontsConfig") ? null : super.findResource(name);
  }
}
