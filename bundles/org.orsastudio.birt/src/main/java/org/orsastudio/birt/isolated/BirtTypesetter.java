package org.orsastudio.birt.isolated;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.orsastudio.birt.Format;
import org.orsastudio.birt.Typesetter;
import org.orsastudio.birt.content.Contents;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.UserDesign;

/** Turns a document, or a user's design, into files. */
public final class BirtTypesetter implements Typesetter {

  private final Fonts fonts;
  private boolean rehearsed;

  public BirtTypesetter(Path fontFolder) throws IOException {
    fonts = new Fonts(fontFolder);
  }

  @Override
  public Map<Format, byte[]> typeset(Document document, Set<Format> formats) throws IOException {
    List<Format> paged = formats.stream().filter(format -> format != Format.DOCX).toList();
    try (ReportEngine engine = new ReportEngine(fonts)) {
      Artwork artwork = rehearsed || paged.isEmpty() ? draw(document) : drawWhileRehearsing(engine, document, paged);
      Map<Format, byte[]> files = render(engine, document, artwork, paged);
      if (formats.contains(Format.DOCX)) {
        files.put(Format.DOCX, WordLayout.write(document, artwork));
      }
      engine.requireNoFault();
      return files;
    } catch (BirtException e) {
      throw new IOException("the report could not be rendered: " + e.getMessage(), e);
    }
  }

  @Override
  public Map<Format, byte[]> typeset(UserDesign design, Set<Format> formats) throws IOException {
    String xml = DesignReader.read(design);
    try (ReportEngine engine = new ReportEngine(fonts)) {
      Map<Format, byte[]> files = new EnumMap<>(Format.class);
      for (Format format : formats) {
        UnaryOperator<String> shown = format == Format.PDF ? fonts::markMissingGlyphs : UnaryOperator.identity();
        byte[] file = engine.run(
            engine.open(shown.apply(xml)), format, design.locale(), DesignData.context(design.data(), shown));
        files.put(format, format == Format.HTML ? HtmlPage.finish(file, design.title(), design.locale()) : file);
      }
      engine.requireNoFault();
      return files;
    } catch (BirtException e) {
      throw DesignFault.of(e, design.file().name());
    }
  }

  private Artwork draw(Document document) throws IOException, BirtException {
    return Artwork.of(document, fonts.forCharts());
  }

  private Map<Format, byte[]> render(ReportEngine engine, Document document, Artwork artwork, List<Format> formats)
      throws IOException, BirtException {
    String xml = PageLayout.design(document, artwork);
    Map<Format, byte[]> files = new EnumMap<>(Format.class);
    // the formats share one design unless a glyph is missing
    Map<String, IReportRunnable> designs = new HashMap<>();
    for (Format format : formats) {
      String source = format == Format.PDF ? fonts.markMissingGlyphs(xml) : xml;
      IReportRunnable design = designs.containsKey(source) ? designs.get(source) : engine.open(source);
      designs.put(source, design);
      byte[] file = engine.run(design, format, document.locale(), Map.of());
      files.put(format, format == Format.PDF ? PdfNavigation.add(file, document, fonts)
          : HtmlPage.finish(file, document.title(), document.locale()));
    }
    return files;
  }

  /** Most of a first report's time is the loading of classes, so the report engine loads its own beside the charts'. */
  private Artwork drawWhileRehearsing(ReportEngine engine, Document document, List<Format> formats)
      throws IOException, BirtException {
    Document sample = new Document("", document.locale(), "", List.of(new Contents("a"),
        new Heading(Heading.Level.SECTION, "a"),
        new Table(List.of(Table.Column.text("b", 1)), List.of(Table.Row.of(Table.Cell.of("c"))))));
    CompletableFuture<Void> rehearsal = CompletableFuture.runAsync(() -> {
      try {
        render(engine, sample, draw(sample), formats);
      } catch (IOException | BirtException e) {
        throw new CompletionException(e);
      }
    }, task -> new Thread(task, "report rehearsal").start());
    rehearsed = true;
    try {
      return draw(document);
    } finally {
      rehearsal.join();
    }
  }
}
