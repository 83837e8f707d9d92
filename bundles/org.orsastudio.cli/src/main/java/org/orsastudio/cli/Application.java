package org.orsastudio.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.orsastudio.runtime.Installation;

/** The Equinox application behind the {@code orsa} script. */
public final class Application implements IApplication {

  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    removeStateOnExit();
    // Standard output carries JSON or the editors' protocol, which a plug-in's stray print would corrupt.
    System.setOut(System.err);
    String[] arguments = (String[]) requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    return OrsaCommand.execute(Installation.open(), utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments);
  }

  @Override
  public void stop() {
    // Nothing to release: an output folder cleans up after itself on shutdown.
  }

  /** The start script gives Equinox a temporary folder, which is in use until the framework has stopped. */
  private static void removeStateOnExit() {
    String state = System.getProperty("orsa.state");
    if (state != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(new File(state))));
    }
  }

  private static void remove(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      remove(child);
    }
    file.delete();
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
