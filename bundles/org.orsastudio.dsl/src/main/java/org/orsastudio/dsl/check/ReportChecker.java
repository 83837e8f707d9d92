package org.orsastudio.dsl.check;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.Results;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.builtin.ReportParameters;
import org.orsastudio.dsl.checked.CheckedReport;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.core.Setting;
import org.orsastudio.model.core.TextLiteral;
import org.orsastudio.model.scenario.Action;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.study.Assumption;
import org.orsastudio.model.study.Report;

/** Checks the {@code report} block, and reads the files that it names so that they count among the inputs. */
final class ReportChecker {

  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};
  private static final byte[] JPEG = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF};

  private final StudyFiles files;
  private final Diagnostics diagnostics;
  private final CommentaryReader reader;
  private final Map<String, Setting> settings = new LinkedHashMap<>();

  private ReportChecker(StudyFiles files, Header header, Diagnostics diagnostics) {
    this.files = files;
    this.diagnostics = diagnostics;
    Stream<String> scenarios = files.all(Scenario.class).stream().map(Scenario::getName);
    reader = new CommentaryReader(
        header, Stream.concat(Stream.of(Results.CENTRAL), scenarios).toList(), diagnostics);
  }

  static CheckedReport check(StudyFiles files, Header header, Diagnostics diagnostics) {
    return new ReportChecker(files, header, diagnostics).check();
  }

  private CheckedReport check() {
    UniqueNames names = new UniqueNames(diagnostics);
    for (Report block : files.all(Report.class)) {
      block.getSettings().stream().filter(setting -> names.claim(setting.getName(), Nodes.location(setting)))
          .forEach(setting -> diagnostics.check(() -> accept(setting)));
    }
    List<CheckedReport.Commentary> commentary = settings.values().stream()
        .filter(setting -> setting.getName().contains("."))
        .flatMap(setting -> diagnostics.attempt(() -> commentary(setting)).stream()).toList();
    return new CheckedReport(
        new CheckedReport.Settings(List.of(), read(ReportParameters.LOGO, this::picture),
            colour(ReportParameters.COLOUR), colour(ReportParameters.ACCENT),
                read(ReportParameters.DESIGN, this::file)),
        commentary, titles(files.all(Assumption.class)), titles(files.all(Action.class)), files.catalog().books());
  }

  private void accept(Setting setting) {
    String[] parts = setting.getName().split("\\.", 2);
    Location location = Nodes.location(setting);
    Parameter parameter = ReportParameters.ALL.stream().filter(known -> known.name().equals(parts[0])).findFirst()
        .orElseThrow(() -> new InputException(location, "report has no setting '" + parts[0] + "'"
            + Spelling.hint(parts[0], ReportParameters.ALL.stream().map(Parameter::name).toList())));
    if (parameter.is(Parameter.Trait.FAMILY) != (parts.length == 2)) {
      throw new InputException(location, parts.length == 2 ? parts[0] + " takes no section"
          : "name the section, as in " + parts[0] + "." + ReportParameters.SECTIONS.get(0));
    }
    List<String> sections =
        Stream.concat(ReportParameters.SECTIONS.stream(), files.catalog().sections().keySet().stream()).toList();
    if (parts.length == 2 && !sections.contains(parts[1])) {
      throw new InputException(location, "the report has no section '" + parts[1] + "'"
          + Spelling.nearest(parts[1], sections).map(near -> "; did you mean '" + near + "'?")
              .orElse("; expected one of: " + String.join(", ", sections)));
    }
    settings.put(setting.getName(), setting);
  }

  private <T> Optional<T> read(Parameter parameter, Function<Setting, T> value) {
    return Optional.ofNullable(settings.get(parameter.name()))
        .flatMap(setting -> diagnostics.attempt(() -> value.apply(setting)));
  }

  private CheckedReport.Commentary commentary(Setting setting) {
    String[] parts = setting.getName().split("\\.", 2);
    Optional<String> language = Optional.of(parts[0]).filter(family -> family.contains("_"))
        .map(family -> family.substring(family.indexOf('_') + 1));
    return reader.read(parts[1], language, file(setting));
  }

  private Optional<String> colour(Parameter parameter) {
    return read(parameter, setting -> {
      String text = text(setting, "#1F4E79");
      if (!text.matches("#\\p{XDigit}{6}")) {
        throw new InputException(Nodes.location(setting.getValue()),
            "'" + text + "' is not a colour; write # and six hexadecimal digits, as in \"#1F4E79\"");
      }
      return text;
    });
  }

  private ReportSettings.Attachment picture(Setting setting) {
    ReportSettings.Attachment file = file(setting);
    byte[] content = file.content().get();
    if (Stream.of(PNG, JPEG).noneMatch(start -> Arrays.equals(Arrays.copyOf(content, start.length), start))) {
      throw new InputException(file.namedAt(), "'" + file.name() + "' is neither a PNG nor a JPEG picture");
    }
    return file;
  }

  private ReportSettings.Attachment file(Setting setting) {
    Location namedAt = Nodes.location(setting.getValue());
    Path file = SourceFile.of(setting).resolve(text(setting, "folder/file"), namedAt);
    byte[] content = files.inputs().read(file, namedAt);
    return new ReportSettings.Attachment(file.toString(), content::clone, namedAt);
  }

  private static String text(Setting setting, String example) {
    if (!(setting.getValue() instanceof TextLiteral text)) {
      throw new InputException(Nodes.location(setting.getValue()),
          setting.getName() + " takes a text in quotes, as in \"" + example + "\"");
    }
    return String.join("", text.getParts());
  }

  private static Map<String, String> titles(List<? extends Named> declarations) {
    Map<String, String> titles = new LinkedHashMap<>();
    declarations.forEach(
        named -> titles.put(named.getName(), Objects.requireNonNullElse(named.getTitle(), named.getName())));
    return Collections.unmodifiableMap(titles);
  }
}
