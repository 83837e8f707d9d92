package org.orsastudio.birt.isolated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.birt.report.engine.api.HTMLImageHandler;
import org.eclipse.birt.report.engine.api.HTMLRenderOption;
import org.eclipse.birt.report.engine.api.IImage;
import org.eclipse.birt.report.engine.api.script.IReportContext;

/** Makes BIRT's HTML one file that holds its images, runs no script and fetches nothing. */
final class HtmlPage {

  private static final String PAGE = """
      <!DOCTYPE html>
      <html lang="%s">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>%s</title>
      %s
      <style>
      body { width: %smm; margin: 12mm auto; zoom: 1.25; font: 9.5pt %s; color: %s; overflow-wrap: anywhere; }
      @media print { body { margin: 0 auto; zoom: 1; print-color-adjust: exact; } }
      </style>
      </head>
      <body>%s</body>
      </html>
      """;

  private HtmlPage() {
  }

  static HTMLRenderOption options() {
    HTMLRenderOption options = new HTMLRenderOption();
    options.setMasterPageContent(false);
    options.setHtmlPagination(false);
    options.setEnableCompactMode(true);
    options.setEnableAgentStyleEngine(true);
    options.setImageHandler(new HTMLImageHandler() {
      @Override
      public String onDesignImage(IImage image, IReportContext context) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(image.getImageData());
      }
    });
    return options;
  }

  /** Keeps BIRT's styles and body. The rest of its head is scripts for its viewer. */
  static byte[] finish(byte[] fromBirt, String title, Locale locale) throws IOException {
    String html = new String(fromBirt, UTF_8);
    return PAGE.formatted(locale.toLanguageTag(), Design.escape(title),
        part(html, "(<style.*?</style>)"), Theme.TEXT_WIDTH_MM, Fonts.FAMILIES, Theme.INK,
        part(html, "<body[^>]*>(.*)</body>")).getBytes(UTF_8);
  }

  private static String part(String html, String pattern) throws IOException {
    Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(html);
    if (!matcher.find()) {
      throw new IOException("the report could not be rendered: its HTML is incomplete");
    }
    return matcher.group(1);
  }
}
