package org.orsastudio.ui.editor;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Highlight;
import org.orsastudio.ide.Hover;
import org.orsastudio.ide.Lines;
import org.orsastudio.ide.Span;
import org.orsastudio.ide.Target;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Connects a viewer to the language's services. */
final class SourceConfiguration extends SourceViewerConfiguration {

  /** In pixels, with room to spare for the system's font. */
  private static final int CHARACTER_WIDTH = 8;
  private static final int LONGEST_LINE = 80;

  private final Editors editors;
  private final EditingService service;
  private final Path file;
  private final Markers markers;

  SourceConfiguration(Editors editors, Path file, Markers markers) {
    this.editors = editors;
    this.file = file;
    this.markers = markers;
    service = editors.service();
    Map.of(JFacePreferences.QUALIFIER_COLOR, Palette.GREY,
        JFacePreferences.CONTENT_ASSIST_BACKGROUND_COLOR, Palette.PANEL,
        JFacePreferences.CONTENT_ASSIST_FOREGROUND_COLOR, Palette.INK)
        .forEach((key, colour) -> JFaceResources.getColorRegistry().put(key, colour.getRGB()));
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return 2;
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"  ", "\t", ""};
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    Colouring colouring = new Colouring(() -> service.highlights(file));
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Proposals(service, file, markers), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoActivation(true);
    assistant.setAutoActivationDelay(150);
    assistant.enableColoredLabels(true);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new Proposals(service, file, markers));
    return assistant;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return (source, line) -> {
      Lines lines = new Lines(source.getDocument().get());
      return markers.messages(lines.offset(line, 0), lines.offset(line, Integer.MAX_VALUE));
    };
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ITextHover() {
      @Override
      public IRegion getHoverRegion(ITextViewer source, int offset) {
        return new Region(offset, 1);
      }

      @Override
      public String getHoverInfo(ITextViewer source, IRegion region) {
        String problems = markers.messages(region.getOffset(), region.getOffset() + 1);
        return problems.isEmpty() ? service.hover(file, region.getOffset()).map(Hover::text).orElse("") : problems;
      }
    };
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return shell -> {
      DefaultInformationControl control = new DefaultInformationControl(shell,
          (display, text, presentation, width, height) -> present(text, presentation, width));
      control.setBackgroundColor(Palette.of(0xFFF9E0));
      control.setForegroundColor(Palette.INK);
      return control;
    };
  }

  /** Plain text, never markup. The first of several lines is a title. */
  private static String present(String text, TextPresentation presentation, int width) {
    String wrapped = Words.wrap(text, width > 0 ? Math.min(LONGEST_LINE, 1 + width / CHARACTER_WIDTH) : LONGEST_LINE);
    if (text.contains("\n")) {
      presentation.addStyleRange(
          new StyleRange(0, Math.min(text.indexOf('\n'), wrapped.length()), null, null, SWT.BOLD));
    }
    return wrapped;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {(source, region, several) -> service.highlights(file).stream()
        .map(Highlight::span).filter(span -> span.touches(region.getOffset())).findFirst()
        .flatMap(span -> service.definition(file, region.getOffset()).map(target -> new Jump(editors, span, target)))
        .map(jump -> new IHyperlink[] {jump}).orElse(null)};
  }

  private record Jump(Editors editors, Span from, Target target) implements IHyperlink {

    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.start(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return getHyperlinkText();
    }

    @Override
    public String getHyperlinkText() {
      return String.valueOf(target.file().getFileName());
    }

    @Override
    public void open() {
      editors.reveal(target);
    }
  }
}
