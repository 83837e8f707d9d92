package org.orsastudio.birt.isolated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

/** BIRT's report engine for the time of one report, with a scratch folder. Whatever goes wrong in it is thrown. */
final class ReportEngine implements AutoCloseable {

  private final Path scratch = Files.createTempDirectory("orsa-report");
  private final FaultLog log = new FaultLog();
  private final IReportEngine engine;

  ReportEngine(Fonts fonts) throws IOException, BirtException {
    EngineConfig config = new EngineConfig();
    config.setTempDir(scratch.toString());
    config.setLogger(log.logger());
    config.setLogConfig(null, Level.WARNING);
    config.setFontConfig(fonts.forPdf());
    Platform.startup(config);
    engine = new ReportEngineFactory().createReportEngine(config);
  }

  IReportRunnable open(String xml) throws BirtException {
    IReportRunnable design = engine.openReportDesign(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    requireNone(design.getDesignHandle().getModuleHandle().getErrorList());
    return design;
  }

  /** Renders a design, whose scripted data sets can read the context. */
  byte[] run(IReportRunnable design, Format format, Locale locale, Map<String, Object> context) throws BirtException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    RenderOption options = format == Format.HTML ? HtmlPage.options() : new RenderOption();
    // otherwise a word wider than its cell is cut off
    options.setOption(PDFRenderOption.PDF_HYPHENATION, true);
    options.setOutputFormat(format.extension());
    options.setOutputStream(output);
    IRunAndRenderTask task = engine.createRunAndRenderTask(design);
    try {
      task.setLocale(locale);
      task.setAppContext(new HashMap<>(context));
      task.setRenderOption(options);
      task.run();
      // BIRT writes a file even when a part of it has failed
      requireNone(task.getErrors());
    } finally {
      task.close();
    }
    return output.toByteArray();
  }

  /** Throws the first failure that BIRT has logged and carried on from, in a report or in a chart. */
  void requireNoFault() throws BirtException {
    requireNone(log.faults());
  }

  private static void requireNone(List<?> errors) throws BirtException {
    if (!errors.isEmpty()) {
      Object first = errors.get(0);
      throw new Failure(first instanceof Throwable thrown ? String.valueOf(thrown.getMessage()) : first.toString());
    }
  }

  @Override
  public void close() throws IOException {
    engine.destroy();
    log.close();
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Keeps its message as it is, where BIRT's own would read it as a pattern. */
  private static final class Failure extends BirtException {

    private static final long serialVersionUID = 1;

    private final String message;

    Failure(String message) {
      this.message = message;
    }

    @Override
    public String getMessage() {
      return message;
    }
  }
}
