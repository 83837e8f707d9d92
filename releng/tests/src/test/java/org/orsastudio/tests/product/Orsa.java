package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.orsastudio.tests.StudyFolder;

/** One run of the built product, through its start script. */
record Orsa(int status, String out, String err) {

  private static final Path SCRIPT =
      StudyFolder.ROOT.resolve("releng/product/target/products/orsa-studio/linux/gtk/x86_64/orsa");

  /** The plain C locale is the hardest one for accented names. */
  static ProcessBuilder command(Path folder, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(
        Stream.concat(Stream.of("bash", SCRIPT.toString()), Stream.of(arguments)).toList()).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    return builder;
  }

  static Orsa run(Path folder, String... arguments) throws IOException, InterruptedException {
    return await(command(folder, arguments));
  }

  static Orsa await(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("orsa", ".out");
    Path err = Files.createTempFile("orsa", ".err");
    try {
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the product ends").isTrue();
      return new Orsa(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  Orsa succeeded() {
    assertThat(status).as("%s", err.isBlank() ? out : err).isZero();
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** A figure of the results that {@code run --json} printed. */
  double figure(String scenario, int year, String name) {
    return json().getAsJsonArray("figures").asList().stream().map(JsonElement::getAsJsonObject)
        .filter(figure -> figure.get("scenario").getAsString().equals(scenario) && figure.get("year").getAsInt() == year
            && figure.get("name").getAsString().equals(name))
        .findFirst().orElseThrow(() -> new AssertionError("no " + name)).get("value").getAsDouble();
  }

  static String pdfText(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(document);
    }
  }
}
