package org.orsastudio.report;

import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.birt.BirtRuntime;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Installs the two bundles as folders in Equinox, and renders a report into the working folder. */
public final class EquinoxRun {

  private EquinoxRun() {
  }

  public static void main(String[] arguments) throws Exception {
    Path product = Path.of(arguments[0], "études 2024");
    Path birt = install(BirtRuntime.class, product.resolve("birt"));
    Path report = install(BirtReportRenderer.class, product.resolve("report"));
    String version;
    try (InputStream manifest = Files.newInputStream(report.resolve("META-INF/MANIFEST.MF"))) {
      version = new Manifest(manifest).getMainAttributes().getValue(Constants.BUNDLE_VERSION);
    }
    // the API comes from the class path, so that the fixture can be handed across
    Framework equinox = new EquinoxFactory().newFramework(Map.of(
        Constants.FRAMEWORK_STORAGE, Path.of(arguments[0], "storage").toString(),
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        "org.orsastudio.api;org.orsastudio.api.fit;org.orsastudio.api.report;org.orsastudio.api.results;"
            + "org.orsastudio.diagnostics;org.orsastudio.math;version=" + version,
        Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA,
        "osgi.extender;osgi.extender=osgi.component;version:Version=1.5"));
    equinox.start();
    equinox.getBundleContext().installBundle("reference:file:" + birt);
    Bundle bundle = equinox.getBundleContext().installBundle("reference:file:" + report);
    ReportRenderer renderer =
        (ReportRenderer) bundle.loadClass(BirtReportRenderer.class.getName()).getConstructor().newInstance();
    renderer.render(SyntheticResults.typical().studied(""), List.of("pdf", "html"), "fr", Path.of(""));
    equinox.stop();
    equinox.waitForStop(0);
  }

  private static Path install(Class<?> member, Path target) throws Exception {
    Path source = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.createDirectories(target.getParent());
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.toList()) {
          Files.copy(file, target.resolve(root.relativize(file).toString()));
        }
      }
    }
    return target;
  }
}
