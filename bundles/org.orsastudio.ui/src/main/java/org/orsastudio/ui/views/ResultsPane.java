package org.orsastudio.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.page.Page;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** The frame of a view of results. Figures that no longer match the saved files never appear without a notice. */
final class ResultsPane {

  /** A quicker computation replaces the figures before a notice could be read. */
  private static final int NOTICE_DELAY_MILLIS = 400;

  private final Session session;
  private final Composite frame;
  private final CLabel notice;
  private final Composite content;
  private Optional<Computed> shown = Optional.empty();

  ResultsPane(Composite parent, Session session) {
    this.session = session;
    frame = parent;
    frame.setBackground(Palette.WHITE);
    frame.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    notice = new CLabel(frame, SWT.NONE);
    notice.setMargins(12, 6, 12, 6);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(notice);
    content = new Composite(frame, SWT.NONE);
    content.setVisible(false);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
  }

  /** A row above the content, for so many drop-down lists. */
  Composite bar(int choices) {
    Composite bar = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * choices).extendedMargins(12, 12, 8, 4).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  Composite content() {
    return content;
  }

  /** Small print under what has been added so far. */
  Label note() {
    Composite margins = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(margins);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(margins);
    Label note = new Label(margins, SWT.WRAP);
    note.setFont(Palette.small());
    note.setForeground(Palette.GREY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(note);
    return note;
  }

  Page page() {
    Page page = new Page(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page.control());
    return page;
  }

  /** Shows each new set of results, once the view is in front: a hidden one must not slow a save. */
  void follow(Consumer<Computed> view) {
    Runnable update = () -> {
      if (!frame.isDisposed() && (frame.isVisible() || session.computed().isEmpty())) {
        update(view);
      }
    };
    frame.addListener(SWT.Show, event -> frame.getDisplay().asyncExec(update));
    frame.addListener(SWT.Paint, event -> {
      if (!shown.equals(session.computed())) {
        frame.getDisplay().asyncExec(update);
      }
    });
    session.follow(Session.Topic.RESULTS, frame, update);
    frame.getDisplay().asyncExec(update);
  }

  private void update(Consumer<Computed> view) {
    if (!shown.equals(session.computed())) {
      shown = session.computed();
      boolean filled = false;
      try {
        shown.ifPresent(view);
        filled = shown.isPresent();
      } finally {
        // a view that fails half way would mix two sets of figures
        content.setVisible(filled);
      }
    }
    if (session.standing() == Session.Standing.COMPUTING && shown.isPresent()) {
      frame.getDisplay().timerExec(NOTICE_DELAY_MILLIS, this::updateNotice);
    } else {
      updateNotice();
    }
  }

  private void updateNotice() {
    if (frame.isDisposed()) {
      return;
    }
    boolean needed = session.standing() != Session.Standing.CURRENT;
    Tone tone = session.standing() == Session.Standing.REFUSED ? Tone.BAD : Tone.QUIET;
    String key = "results." + (tone == Tone.BAD ? "refused" : "computing") + (shown.isPresent() ? ".earlier" : "");
    notice.setText(needed ? Words.get(key) : "");
    notice.setForeground(Palette.ink(tone));
    notice.setBackground(Palette.fill(tone).orElse(Palette.PANEL));
    notice.setVisible(needed);
    ((GridData) notice.getLayoutData()).exclude = !needed;
    frame.layout();
  }
}
