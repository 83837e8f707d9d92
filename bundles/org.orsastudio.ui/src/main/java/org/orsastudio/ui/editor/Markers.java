package org.orsastudio.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.orsastudio.ide.Problem;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Palette;

/** A file's errors and warnings, as icons in the margin and wavy lines under the text. */
final class Markers implements IAnnotationAccess, IAnnotationAccessExtension {

  private static final String ERROR = "error";
  private static final String WARNING = "warning";
  private static final int MARGIN = 16;

  private final AnnotationModel model = new AnnotationModel();
  private Annotation[] shown = {};
  private List<Problem> current = List.of();

  AnnotationModel model() {
    return model;
  }

  CompositeRuler ruler() {
    AnnotationRulerColumn icons = new AnnotationRulerColumn(MARGIN, this);
    icons.addAnnotationType(ERROR);
    icons.addAnnotationType(WARNING);
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Palette.of(0x8893A1));
    numbers.setBackground(Palette.WHITE);
    CompositeRuler ruler = new CompositeRuler();
    ruler.addDecorator(0, icons);
    ruler.addDecorator(1, numbers);
    return ruler;
  }

  void underline(SourceViewer viewer) {
    AnnotationPainter painter = new AnnotationPainter(viewer, this);
    for (String type : List.of(ERROR, WARNING)) {
      painter.addTextStyleStrategy(type, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
      painter.addAnnotationType(type, type);
      painter.setAnnotationTypeColor(type, Palette.of(type.equals(ERROR) ? 0xE02020 : 0xE69F00));
    }
    viewer.addPainter(painter);
    viewer.addTextPresentationListener(painter);
  }

  void show(List<Problem> problems) {
    current = problems;
    Map<Annotation, Position> fresh = new HashMap<>();
    problems.forEach(problem -> fresh.put(new Annotation(problem.isError() ? ERROR : WARNING, false, problem.message()),
        new Position(problem.span().start(), problem.span().length())));
    model.replaceAnnotations(shown, fresh);
    shown = fresh.keySet().toArray(Annotation[]::new);
  }

  /** The markers follow an edit until the next check, but the fixes' offsets do not. */
  void outdate() {
    current = List.of();
  }

  /** Those of the problems that reach into a stretch of the text. */
  List<Problem.Fix> fixes(int start, int end) {
    return current.stream().filter(problem -> problem.span().start() <= end && start <= problem.span().end())
        .flatMap(problem -> problem.fixes().stream()).toList();
  }

  /** One line for each marker that reaches into a stretch of the text. Any thread may ask. */
  String messages(int start, int end) {
    List<String> messages = new ArrayList<>();
    model.getAnnotationIterator(start, end - start, true, true).forEachRemaining(each -> messages.add(each.getText()));
    return String.join("\n", messages);
  }

  @Override
  public void paint(Annotation annotation, GC gc, Canvas canvas, Rectangle bounds) {
    ImageUtilities.drawImage(Icons.get(annotation.getType()), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
  }

  @Override
  public int getLayer(Annotation annotation) {
    return annotation.getType().equals(ERROR) ? 1 : 0;
  }

  @Override
  public String getTypeLabel(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public boolean isPaintable(Annotation annotation) {
    return true;
  }

  @Override
  public boolean isSubtype(Object type, Object supertype) {
    return type.equals(supertype);
  }

  @Override
  public Object[] getSupertypes(Object type) {
    return new Object[0];
  }

  @Override
  public Object getType(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public boolean isMultiLine(Annotation annotation) {
    return true;
  }

  @Override
  public boolean isTemporary(Annotation annotation) {
    return false;
  }
}
