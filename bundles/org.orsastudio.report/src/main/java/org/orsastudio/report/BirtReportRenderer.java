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
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.BirtRuntime;
import org.orsastudio.birt.Format;
import org.orsastudio.birt.content.Document;
import org.orsastudio.report.section.Outline;
import org.osgi.service.component.annotations.Component;

/** Writes the report with BIRT. No file is written until every format has rendered. */
@Component
public final class BirtReportRenderer implements ReportRenderer {

  @Override
  public List<String> formats() {
    return Arrays.stream(Format.values()).map(Format::extension).toList();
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
    Set<Format> wanted = EnumSet.noneOf(Format.class);
    for (String format : formats) {
      requireOneOf(formats(), format, "format");
      wanted.add(Format.valueOf(format.toUpperCase(Locale.ROOT)));
    }
    if (wanted.isEmpty()) {
      return;
    }
    Document document;
    try {
      document = Outline.document(results, run, Locale.forLanguageTag(language));
    } catch (IllegalArgumentException e) {
      throw new IOException("the report could not be rendered: " + e.getMessage(), e);
    }
    for (Map.Entry<Format, byte[]> file : BirtRuntime.INSTANCE.typeset(document, wanted).entrySet()) {
      Files.write(folder.resolve("report." + file.getKey().extension()), file.getValue());
    }
  }

  private static void requireOneOf(List<String> known, String value, String what) {
    if (!known.contains(value)) {
      throw new IllegalArgumentException("the report " + what + " must be one of " + known + ", not " + value);
    }
  }
}
