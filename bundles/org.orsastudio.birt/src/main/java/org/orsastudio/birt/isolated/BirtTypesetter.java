package org.orsastudio.birt.isolated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.PDFRenderOption;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.birt.report.engine.api.impl.ReportEngineFactory;
import org.orsastudio.birt.Format;
import org.orsastudio.birt.Typesetter;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Table;

/** Runs BIRT's report engine on the design of a document. */
public final class BirtTypesetter implements Typesetter {

  private final Fonts fonts;
  private boolean rehearsed;

  public BirtTypesetter(Path fontFolder) throws IOException {
    fonts = new Fonts(fontFolder);
  }

  @Override
  public Map<Format, byte[]> typeset(Document document, Set<Format> formats) throws IOException {
    Path scratch = Files.createTempDirectory("orsa-report");
    try (FaultLog log = new FaultLog()) {
      IReportEngine engine = start(scratch, log);
      try {
        Artwork artwork = rehearsed ? draw(document) : drawWhileRehearsing(engine, document, formats);
        String xml = PageLayout.design(document, artwork);
        Map<Format, byte[]> files = new EnumMap<>(Format.class);
        // the formats share one design unless a glyph is missing
        Map<String, IReportRunnable> designs = new HashMap<>();
        for (Format format : formats) {
          if (format == Format.DOCX) {
            files.put(format, WordLayout.write(document, artwork));
            continue;
          }
          String source = format == Format.PDF ? fonts.markMissingGlyphs(xml) : xml;
          IReportRunnable design = designs.containsKey(source) ? designs.get(source) : open(engine, source);
          designs.put(source, design);
          files.put(format, run(engine.createRunAndRenderTask(design), document, format));
        }
        requireNone(log.faults());
        return files;
      } finally {
        engine.destroy();
      }
    } catch (BirtException e) {
      throw new IOException("the report could not be rendered: " + e.getMessage(), e);
    } finally {
      delete(scratch);
    }
  }

  private Artwork draw(Document document) throws IOException, BirtException {
    return Artwork.of(document, fonts.forCharts());
  }

  /** Most of a first report's time is the loading of classes, so the report engine loads its own beside the charts'. */
  private Artwork drawWhileRehearsing(IReportEngine engine, Document document, Set<Format> formats)
      throws IOException, BirtException {
    Document sample = new Document("", document.locale(), "", List.of(new Heading(Heading.Level.TITLE, "a"),
        new Table(List.of(Table.Column.text("b", 1)), List.of(Table.Row.of(Table.Cell.of("c"))))));
    CompletableFuture<Void> rehearsal = CompletableFuture.runAsync(() -> {
      try {
        for (Format format : formats) {
          if (format != Format.DOCX) {
            run(engine.createRunAndRenderTask(open(engine, PageLayout.design(sample, draw(sample)))), sample, format);
          }
        }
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

  private IReportEngine start(Path scratch, FaultLog log) throws BirtException, IOException {
    EngineConfig config = new EngineConfig();
    config.setTempDir(scratch.toString());
    config.setLogger(log.logger());
    config.setLogConfig(null, Level.WARNING);
    config.setFontConfig(fonts.forPdf());
    Platform.startup(config);
    return new ReportEngineFactory().createReportEngine(config);
  }

  private static IReportRunnable open(IReportEngine engine, String xml) throws BirtException, IOException {
    IReportRunnable design = engine.openReportDesign(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    requireNone(design.getDesignHandle().getModuleHandle().getErrorList());
    return design;
  }

  private byte[] run(IRunAndRenderTask task, Document document, Format format)
      throws BirtException, IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    RenderOption options = format == Format.PDF ? pdfOptions() : HtmlPage.options();
    options.setOutputFormat(format.extension());
    options.setOutputStream(output);
    try {
      task.setLocale(document.locale());
      task.setRenderOption(options);
      task.run();
      // BIRT writes a file even when a part of it has failed
      requireNone(task.getErrors());
    } finally {
      task.close();
    }
    return format == Format.HTML ? HtmlPage.finish(output.toByteArray(), document)
        : PdfNavigation.add(output.toByteArray(), document, fonts);
  }

  private static RenderOption pdfOptions() {
    PDFRenderOption options = new PDFRenderOption();
    // otherwise a word wider than its cell is cut off
    options.setOption(PDFRenderOption.PDF_HYPHENATION, true);
    return options;
  }

  private static void requireNone(List<?> errors) throws IOException {
    if (!errors.isEmpty()) {
      throw new IOException("the report could not be rendered: " + errors.get(0));
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
