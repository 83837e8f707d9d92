package org.orsastudio.ui.editor;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.di.Persist;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.TabsToSpacesConverter;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.Lines;
import org.orsastudio.ide.Span;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** The tab of one text file. A study file has the language's services too. */
public final class Editor {

  private static final int LINES_ABOVE = 6;

  private final MPart part;
  private final Editors editors;
  private final TextFile file;
  private final IDocument document;
  private final Markers markers = new Markers();
  private final SourceViewer viewer;
  private final FindBar findBar;

  @Inject
  public Editor(Composite parent, MPart part, Editors editors) {
    this.part = part;
    this.editors = editors;
    file = (TextFile) requireNonNull(part.getTransientData().get(TextFile.class.getName()));
    document = new Document(file.saved());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    viewer = new SourceViewer(parent, markers.ruler(), SWT.H_SCROLL | SWT.V_SCROLL | SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    findBar = new FindBar(parent, viewer);

    // The service must have each text before the viewer asks for its colours.
    document.addPrenotifiedDocumentListener(new Changes());
    if (isSource()) {
      editors.service().update(path(), document.get());
      editors.checker().schedule();
      parent.addListener(SWT.Dispose, event -> {
        editors.service().close(path());
        editors.checker().schedule();
      });
    }
    viewer.configure(isSource() ? new SourceConfiguration(editors, path(), markers) : new SourceViewerConfiguration());
    viewer.setEditable(Files.isWritable(path()) && !isShipped());
    decorate();
    viewer.setDocument(document, markers.model());
    markers.underline(viewer);
  }

  /** An administrator may write anywhere, but a copy of a shipped regime would change nothing. */
  private boolean isShipped() {
    try {
      return !Files.getPosixFilePermissions(path()).toString().contains("WRITE");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private void decorate() {
    StyledText text = viewer.getTextWidget();
    text.setFont(JFaceResources.getTextFont());
    text.setBackground(Palette.WHITE);
    text.setForeground(Palette.INK);
    text.setLeftMargin(6);
    text.setLineSpacing(2);
    CursorLinePainter line = new CursorLinePainter(viewer);
    line.setHighlightColor(Palette.of(0xF3F6FA));
    viewer.addPainter(line);
    if (isSource()) {
      MatchingCharacterPainter brackets =
          new MatchingCharacterPainter(viewer, new DefaultCharacterPairMatcher("{}()[]".toCharArray()));
      brackets.setColor(Palette.GREY);
      viewer.addPainter(brackets);
      TabsToSpacesConverter spaces = new TabsToSpacesConverter();
      spaces.setNumberOfSpacesPerTab(2);
      spaces.setLineTracker(new DefaultLineTracker());
      viewer.setTabsToSpacesConverter(spaces);
    }
    text.setMenu(editors.language().menu(this));
  }

  private final class Changes implements IDocumentListener {

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      markers.outdate();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      part.setDirty(isDirty());
      if (isSource()) {
        editors.service().update(path(), document.get());
        editors.checker().schedule();
      }
    }
  }

  Path path() {
    return file.path();
  }

  MPart part() {
    return part;
  }

  Markers markers() {
    return markers;
  }

  SourceViewer viewer() {
    return viewer;
  }

  public boolean isSource() {
    return file.path().toString().endsWith(".orsa");
  }

  boolean isDirty() {
    return !document.get().equals(file.saved());
  }

  /** One of the operations of {@link ITextOperationTarget} and {@link ISourceViewer}. */
  public boolean can(int operation) {
    return viewer.canDoOperation(operation);
  }

  public void perform(int operation) {
    focus();
    viewer.doOperation(operation);
  }

  public void find() {
    findBar.open();
  }

  /** Comments the selected lines out, or back in if all are comments. */
  public void toggleComment() {
    Point selection = viewer.getSelectedRange();
    Lines lines = new Lines(document.get());
    int start = lines.offset(lines.line(selection.x), 0);
    int end = lines.offset(lines.line(selection.x + Math.max(0, selection.y - 1)), Integer.MAX_VALUE);
    List<MatchResult> starts = Pattern.compile("(?m)^\\h*(?=\\S)((?:// ?)?)").matcher(document.get())
        .region(start, end).results().toList();
    boolean commented = starts.stream().noneMatch(match -> match.group(1).isEmpty());
    apply(viewer, starts.stream().map(match -> commented ? new Edit(new Span(match.start(1), match.end(1)), "")
        : new Edit(new Span(match.start(1), match.start(1)), "// ")).toList());
  }

  int caret() {
    return viewer.getSelectedRange().x;
  }

  void select(Span span) {
    int start = Math.min(span.start(), document.getLength());
    int length = Math.min(span.length(), document.getLength() - start);
    viewer.setSelectedRange(start, length);
    // a tab that has just opened has no size yet
    viewer.getControl().getShell().layout(true, true);
    StyledText text = viewer.getTextWidget();
    int line = text.getLineAtOffset(start);
    if (line < viewer.getTopIndex() || line > viewer.getBottomIndex()) {
      viewer.setTopIndex(Math.max(0, line - LINES_ABOVE));
    }
    text.setHorizontalPixel(0);
    viewer.revealRange(start, 0);
  }

  /** Counted from 1. */
  void selectLine(int line) {
    Lines lines = new Lines(document.get());
    select(new Span(lines.offset(line - 1, 0), lines.offset(line - 1, line == 0 ? 0 : Integer.MAX_VALUE)));
  }

  /** As one step of undo. */
  static void apply(SourceViewer viewer, List<Edit> edits) {
    if (!viewer.isEditable()) {
      return;
    }
    IRewriteTarget target = viewer.getRewriteTarget();
    target.beginCompoundChange();
    try {
      for (int index = edits.size() - 1; index >= 0; index--) {
        Edit edit = edits.get(index);
        target.getDocument().replace(edit.span().start(), edit.span().length(), edit.text());
      }
    } catch (BadLocationException stale) {
      throw new IllegalStateException("an edit lies outside its text", stale);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Returns whether the text is now on the disk. */
  boolean write() {
    if (file.changed().isPresent() && !Dialogs.confirm(
        Words.get("file.changed", path().getFileName()), Words.get("file.overwrite"), Words.get("button.cancel"))) {
      return false;
    }
    try {
      file.write(document.get());
      part.setDirty(false);
      return true;
    } catch (IOException failure) {
      Dialogs.refuse(Words.get("file.cannot_write", path(), Dialogs.cause(failure)));
      return false;
    }
  }

  void reload() {
    file.changed().ifPresent(newer -> {
      int top = viewer.getTopIndex();
      file.adopt(newer);
      document.set(file.saved());
      viewer.setTopIndex(top);
    });
  }

  /** For the platform's prompt on closing, which keeps the tab open if this throws. */
  @Persist
  void save() {
    if (!write()) {
      throw new OperationCanceledException();
    }
    editors.saved();
  }

  @Focus
  void focus() {
    viewer.getTextWidget().setFocus();
  }
}
