package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Speaks the protocol to {@code orsa lsp}, byte by byte, so that anything else on its output fails the test. */
class LanguageServerTest {

  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");
  private static final String STUDY = "language 1\nimport \"é risks.orsa\"\n" + Studies.INVESTOR
      + "assume fall = 35%\n";
  /** The emoji takes two of the protocol's columns. */
  private static final String RISKS = "language 1\r\nscenario crash \"📉\" {  in 2025: listed.prize falls fall }\r\n";

  private InputStream in;
  private OutputStream out;
  private String risks;
  private int requests;

  @Test
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void servesAnEditorFromStartToExit(@TempDir Path folder) throws IOException, InterruptedException {
    new StudyFolder(folder).with("study.orsa", STUDY);
    risks = folder.toUri() + "%C3%A9%20risks.orsa";
    Process server = Orsa.command(folder, "lsp").redirectError(folder.resolve("err").toFile()).start();
    try {
      in = new BufferedInputStream(server.getInputStream());
      out = server.getOutputStream();
      JsonElement capabilities = ask("initialize", "{rootUri: '" + folder.toUri() + "', capabilities: {}}");
      tell("initialized", "{}");

      mendsAnUnsavedFile();
      navigates(folder.resolve("study.orsa").toUri().toString());
      JsonArray legend = at(capabilities, "capabilities.semanticTokensProvider.legend.tokenTypes").getAsJsonArray();
      JsonElement tokens = about("semanticTokens/full", "");
      assertThat(List.of(at(tokens, "data.2").getAsInt(), legend.get(at(tokens, "data.3").getAsInt()).getAsString()))
          .containsExactly("language".length(), "keyword");

      assertThat(ask("shutdown", "null").isJsonNull()).isTrue();
      tell("exit", "null");
      assertThat(server.waitFor()).isZero();
      assertThat(in.readAllBytes()).isEmpty();
      assertThat(folder.resolve("err")).isEmptyFile();
    } finally {
      server.destroyForcibly();
    }
  }

  private void mendsAnUnsavedFile() throws IOException {
    tell("textDocument/didOpen", "{textDocument: {uri: '" + risks + "', languageId: orsa, version: 1, text: "
        + new JsonPrimitive(RISKS) + "}}");
    JsonElement found = at(receive("textDocument/publishDiagnostics"), "params");
    assertThat(at(found, "uri").getAsString()).isEqualTo(risks);
    assertThat(at(found, "diagnostics.0.range")).isEqualTo(range(1, 32, 44));
    assertThat(at(found, "diagnostics.0.message").getAsString()).endsWith("did you mean 'listed.price'?");

    assertThat(at(about("completion", position(1, 42)), "items.0.textEdit.newText").getAsString())
        .isEqualTo("listed.price");
    JsonElement fix = at(about("codeAction", "range: " + range(1, 35, 35) + ", context: {diagnostics: []}"),
        "0.edit.changes").getAsJsonObject().get(risks);
    tell("textDocument/didChange", "{textDocument: {uri: '" + risks + "', version: 2}, contentChanges: [{range: "
        + at(fix, "0.range") + ", text: " + at(fix, "0.newText") + "}]}");
    assertThat(at(receive("textDocument/publishDiagnostics"), "params.diagnostics").getAsJsonArray()).isEmpty();
  }

  private void navigates(String study) throws IOException {
    String fall = position(1, 52);
    assertThat(at(about("hover", fall), "contents.value").getAsString())
        .contains("Unit: a percentage", "Value: 35%", "Source: study.orsa:4");
    JsonElement definition = at(about("definition", fall), "0");
    assertThat(at(definition, "uri").getAsString()).isEqualTo(study);
    assertThat(at(definition, "range")).isEqualTo(range(3, 7, 11));
    assertThat(about("references", fall + ", context: {includeDeclaration: false}").getAsJsonArray()).hasSize(1);
    assertThat(at(about("documentSymbol", ""), "0.name").getAsString()).isEqualTo("crash");
    assertThat(about("prepareRename", fall)).isEqualTo(range(1, 51, 55));
    assertThat(at(about("rename", fall + ", newName: drop"), "changes").getAsJsonObject().keySet())
        .containsExactlyInAnyOrder(study, risks);
    assertThat(at(about("rename", fall + ", newName: bank"), "message").getAsString()).contains("given twice");
    assertThat(about("formatting", "options: {tabSize: 2, insertSpaces: true}"))
        .isEqualTo(JsonParser.parseString("[{range: " + range(1, 21, 23) + ", newText: ' '}]"));
  }

  private static String position(int line, int column) {
    return "position: {line: " + line + ", character: " + column + "}";
  }

  private static JsonElement range(int line, int start, int end) {
    return JsonParser.parseString("{start: {line: " + line + ", character: " + start + "}, end: {line: " + line
        + ", character: " + end + "}}");
  }

  private static JsonElement at(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("\\.", -1)) {
      found = found.isJsonArray() ? found.getAsJsonArray().get(Integer.parseInt(step))
          : found.getAsJsonObject().get(step);
      assertThat(found).as(path + " in " + json).isNotNull();
    }
    return found;
  }

  private JsonElement about(String method, String more) throws IOException {
    return ask("textDocument/" + method,
        "{textDocument: {uri: '" + risks + "'}" + (more.isEmpty() ? "" : ", " + more) + "}");
  }

  /** The result, or else the error. */
  private JsonElement ask(String method, String parameters) throws IOException {
    send("id: " + ++requests + ", method: '" + method + "', params: " + parameters);
    JsonObject answer = receive(String.valueOf(requests));
    return answer.get(answer.has("error") ? "error" : "result");
  }

  private void tell(String method, String parameters) throws IOException {
    send("method: '" + method + "', params: " + parameters);
  }

  /** The members are written in Gson's lenient notation, and sent as strict JSON. */
  private void send(String members) throws IOException {
    byte[] body =
        JsonParser.parseString("{jsonrpc: '2.0', " + members + "}").toString().getBytes(StandardCharsets.UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  private JsonObject receive(String idOrMethod) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      assertThat(next).as("the server goes on after: " + header).isNotNegative();
      header.append((char) next);
    }
    Matcher length = HEADER.matcher(header);
    assertThat(length.matches()).as(header.toString()).isTrue();
    JsonObject message = JsonParser.parseString(
        new String(in.readNBytes(Integer.parseInt(length.group(1))), StandardCharsets.UTF_8)).getAsJsonObject();
    assertThat(message.get(message.has("id") ? "id" : "method").getAsString()).isEqualTo(idOrMethod);
    return message;
  }
}
