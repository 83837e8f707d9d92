package org.orsastudio.ui.shell;

import java.lang.reflect.Field;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Preferences;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.shell.Launcher.Launch;
import org.orsastudio.ui.study.Background;
import org.orsastudio.ui.study.Runner;
import org.orsastudio.ui.study.Session;

/** Puts the workbench together as Eclipse starts it. */
public final class Lifecycle {

  private static final int WIDTH = 1440;
  private static final int HEIGHT = 900;

  /** The labels of the platform's tab menus and prompts, which ship in English alone. */
  private static final String PLATFORM_LABELS =
      "org.eclipse.e4.ui.internal.workbench.renderers.swt.SWTRenderersMessages";

  @ProcessAdditions
  void assemble(MApplication application, EModelService models, IEventBroker events, Launch launch) {
    translatePlatform();
    Window.setDefaultImage(Icons.get("logo"));
    MWindow window = application.getChildren().get(0);
    place(window);

    Session session = new Session(launch.installation());
    reportFaults(session);
    Runner runner = new Runner(session);
    Editors editors = new Editors(window, models, events, session, runner::refresh);
    Studies studies = new Studies(window, models, session, runner, editors, launch.preferences());
    IEclipseContext context = application.getContext();
    context.set(Session.class, session);
    context.set(Runner.class, runner);
    context.set(Editors.class, editors);
    context.set(Studies.class, studies);
    context.set(Preferences.class, launch.preferences());
    Menus.fill(new Commands(application, models), session, runner, editors, studies, launch.preferences());

    Runnable updateToolbar = () -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    session.on(Session.Topic.ACTIVITY, updateToolbar);
    session.on(Session.Topic.STUDY, updateToolbar);
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
      ((Shell) window.getWidget()).addListener(SWT.Activate, activated -> studies.catchUp());
      launch.study().ifPresent(studies::start);
    });
    events.subscribe(UIEvents.UILifeCycle.APP_SHUTDOWN_STARTED, event -> runner.cancel());
  }

  /** The platform's own log is in a folder that ends with the process. */
  private static void reportFaults(Session session) {
    Display.getCurrent().setRuntimeExceptionHandler(session::reportFault);
    Platform.addLogListener((status, plugin) -> {
      if (status.matches(IStatus.ERROR) && !(status.getException() instanceof OperationCanceledException)) {
        System.err.println("orsa: error: " + (status.getException() == null ? status.getMessage()
            : Background.describe(session.installation(), status.getException())));
      }
    });
  }

  private static void place(MWindow window) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setWidth(Math.min(WIDTH, screen.width));
    window.setHeight(Math.min(HEIGHT, screen.height));
    window.setX(screen.x + (screen.width - window.getWidth()) / 2);
    window.setY(screen.y + (screen.height - window.getHeight()) / 2);
  }

  /** Eclipse's language packs are not published with its bundles. */
  private static void translatePlatform() {
    try {
      for (Field label : Class.forName(PLATFORM_LABELS).getFields()) {
        Optional<String> wording = Words.find("platform." + label.getName());
        if (wording.isPresent()) {
          label.set(null, wording.get());
        }
      }
    } catch (ReflectiveOperationException moved) {
      throw new LinkageError("the platform's labels are no longer in " + PLATFORM_LABELS, moved);
    }
  }
}
