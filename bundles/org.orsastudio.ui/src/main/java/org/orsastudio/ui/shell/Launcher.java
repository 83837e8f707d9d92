package org.orsastudio.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Workbench;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Preferences;
import org.orsastudio.ui.common.Words;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Component;

/** Starts the Eclipse 4 application with the workbench's model. */
@Component
public final class Launcher implements Workbench {

  private static final String APPLICATION = "org.eclipse.e4.ui.workbench.swt.E4Application";
  private static final String BUNDLE = "org.orsastudio.ui/";

  /** What {@link Lifecycle} starts from. Eclipse creates that class, and finds this among the services. */
  public record Launch(Installation installation, Optional<Path> study, Preferences preferences) {
  }

  @Override
  public List<String> languages() {
    return Words.LANGUAGES;
  }

  @Override
  public void open(Installation installation, Optional<Path> study, Optional<String> language) {
    Preferences preferences = new Preferences();
    Locale.setDefault(Locale.forLanguageTag(language.or(preferences::language).orElseGet(Words::language)));
    openDisplay();
    System.getProperties().putAll(Map.of(
        IWorkbench.XMI_URI_ARG, BUNDLE + "workbench.e4xmi",
        IWorkbench.CSS_URI_ARG, "platform:/plugin/" + BUNDLE + "workbench.css",
        IWorkbench.LIFE_CYCLE_URI_ARG, "bundleclass://" + BUNDLE + Lifecycle.class.getName(),
        IWorkbench.PERSIST_STATE, "false"));
    BundleContext framework = FrameworkUtil.getBundle(Launcher.class).getBundleContext();
    ServiceRegistration<Launch> launch =
        framework.registerService(Launch.class, new Launch(installation, study, preferences), null);
    try {
      IApplication application = (IApplication) Platform.getExtensionRegistry().getExtension(APPLICATION)
          .getConfigurationElements()[0].createExecutableExtension("run");
      application.start(framework.getService(framework.getServiceReference(IApplicationContext.class)));
    } catch (Exception failure) {
      throw new IllegalStateException("the workbench stopped: " + failure, failure);
    } finally {
      launch.unregister();
    }
  }

  private static void openDisplay() {
    Location command = Location.of("orsa studio");
    try {
      // SWT would complain on the terminal wherever there is no desktop session
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
      Display.setAppName(Dialogs.PRODUCT);
      new Display();
    } catch (SWTError absent) {
      throw new InputException(command, "there is no display to open a window on; the other commands need none");
    } catch (UnsatisfiedLinkError absent) {
      throw new InputException(command, "the system's window libraries did not load; Linux needs GTK 3 (libgtk-3-0)");
    }
  }
}
