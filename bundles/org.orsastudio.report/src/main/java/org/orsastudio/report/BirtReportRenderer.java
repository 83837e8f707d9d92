package org.orsastudio.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.BirtRuntime;
import org.orsastudio.birt.Format;
import org.orsastudio.birt.RefusedFileException;
import org.orsastudio.birt.content.UserDesign;
import org.orsastudio.birt.content.UserFile;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.report.section.Outline;
import org.orsastudio.report.workbook.ResultsWorkbook;
import org.osgi.service.component.annotations.Component;

/** Writes the report and the workbook. No file is written until every format has rendered. */
@Component
public final class BirtReportRenderer implements ReportRenderer {

  private static final String WORKBOOK = "xlsx";

  @Override
  public List<String> formats() {
    return Stream.concat(Arrays.stream(Format.values()).map(Format::extension), Stream.of(WORKBOOK)).toList();
  }

  @Override
  public List<String> languages() {
    return List.of("en", "fr");
  }

  @Override
  public void render(Results results, List<String> formats, String language, Path folder) throws IOException {
    render(results, RunContext.NONE, formats, language, folder);
  }

  @Override
  public void render(Results results, RunContext run, List<String> formats, String language, Path folder)
      throws IOException {
    requireOneOf(languages(), language, "language");
    formats.forEach(format -> requireOneOf(formats(), format, "format"));
    Locale locale = Locale.forLanguageTag(language);
    Map<String, byte[]> files = new TreeMap<>();
    try {
      Set<Format> paged = EnumSet.allOf(Format.class);
      paged.removeIf(format -> !formats.contains(format.extension()));
      if (!paged.isEmpty()) {
        typeset(results, run, locale, paged).forEach((format, content) -> files.put(format.extension(), content));
      }
      if (formats.contains(WORKBOOK)) {
        files.put(WORKBOOK, ResultsWorkbook.write(results, new Excerpts(results, run, locale), locale));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("the report could not be rendered: " + e.getMessage(), e);
    } catch (RefusedFileException refusal) {
      throw new InputException(new Location(refusal.file(), refusal.line(), 0), String.valueOf(refusal.getMessage()));
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve("report." + file.getKey()), file.getValue());
    }
  }

  private static Map<Format, byte[]> typeset(Results results, RunContext run, Locale locale, Set<Format> formats)
      throws IOException {
    ReportSettings.Attachment design = results.report().design().orElse(null);
    if (design == null) {
      return BirtRuntime.INSTANCE.typeset(Outline.document(results, run, locale), formats);
    }
    return BirtRuntime.INSTANCE.typeset(new UserDesign(results.title(), locale,
        new UserFile(design.name(), design.content().get()),
        DesignFeed.of(results, new Excerpts(results, run, locale))), formats);
  }

  private static void requireOneOf(List<String> known, String value, String what) {
    if (!known.contains(value)) {
      throw new IllegalArgumentException("the report " + what + " must be one of " + known + ", not " + value);
    }
  }
}
