package org.orsastudio.tests.formats;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.report.BirtReportRenderer;

/** The files of a run, with the figures of its results.json by "scenario name year" and then any statistic. */
record Published(Path folder, Map<String, Double> figures) {

  static Published of(StudyResults results, Path parent, String language, String... formats) throws IOException {
    Path folder = Files.createTempDirectory(parent, "out");
    new BirtReportRenderer().render(results, List.of(formats), language, folder);
    Map<String, Double> figures = new HashMap<>();
    for (JsonElement element : JsonParser.parseString(Json.print(ResultsJson.of(results, new JsonObject())))
        .getAsJsonObject().getAsJsonArray("figures")) {
      JsonObject figure = element.getAsJsonObject();
      if (!figure.get("value").isJsonNull()) {
        figures.put(Stream.of("scenario", "name", "year", "statistic").filter(figure::has)
            .map(key -> figure.get(key).getAsString()).collect(Collectors.joining(" ")),
            figure.get("value").getAsDouble());
      }
    }
    return new Published(folder, figures);
  }

  double figure(String scenario, String name, int year) {
    return Objects.requireNonNull(figures.get(scenario + " " + name + " " + year), name);
  }

  OfficeFile open(String format) throws IOException {
    return new OfficeFile(folder.resolve("report." + format));
  }

  /** The text of each page, line by line as it stands on the page. */
  List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setSortByPosition(true);
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(pdf));
      }
    }
    return pages;
  }
}
