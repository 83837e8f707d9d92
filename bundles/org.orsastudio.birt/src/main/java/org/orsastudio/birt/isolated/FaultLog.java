package org.orsastudio.birt.isolated;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Keeps BIRT's log off the console, and collects the failures that BIRT logs and then carries on from. */
final class FaultLog extends Handler implements AutoCloseable {

  private static final Logger BIRT = Logger.getLogger("org.eclipse.birt");

  private final List<String> faults = new CopyOnWriteArrayList<>();

  FaultLog() {
    BIRT.setUseParentHandlers(false);
    BIRT.setLevel(Level.WARNING);
    BIRT.addHandler(this);
  }

  /** A logger for the engine, which passes its log to the console unless it is given one. */
  Logger logger() {
    Logger silent = Logger.getAnonymousLogger();
    silent.setUseParentHandlers(false);
    return silent;
  }

  List<String> faults() {
    return faults;
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getThrown() != null) {
      faults.add(entry.getThrown().toString());
    } else if (entry.getLevel().equals(Level.SEVERE)) {
      faults.add(entry.getMessage());
    }
  }

  @Override
  public void flush() {
    // nothing is buffered
  }

  @Override
  public void close() {
    BIRT.removeHandler(this);
  }
}
