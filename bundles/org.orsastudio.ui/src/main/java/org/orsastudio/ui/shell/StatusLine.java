package org.orsastudio.ui.shell;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Runner;
import org.orsastudio.ui.study.Session;

/** What the workbench is doing, or last did. */
public final class StatusLine {

  private static final int FULL = 1000;

  @Inject
  public StatusLine(Composite parent, Session session, Runner runner) {
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(parent);
    CLabel text = new CLabel(parent, SWT.NONE);
    text.setBackground(Palette.PANEL);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, 22).applyTo(text);
    ProgressBar bar = new ProgressBar(parent, SWT.SMOOTH);
    bar.setMaximum(FULL);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    Link stop = new Link(parent, SWT.NONE);
    stop.setText("<a>" + Words.get("tool.stop") + "</a>");
    stop.addListener(SWT.Selection, event -> runner.cancel());
    session.follow(Session.Topic.ACTIVITY, parent, () -> {
      Session.Activity activity = session.activity();
      text.setText(Words.literal(activity.text()));
      text.setForeground(Palette.ink(activity.tone()));
      bar.setSelection((int) (FULL * activity.progress()));
      bar.setVisible(runner.isRunning());
      stop.setVisible(runner.isRunning());
    });
  }
}
