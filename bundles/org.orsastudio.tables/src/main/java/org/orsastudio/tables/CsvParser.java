package org.orsastudio.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Splits text into cells. */
final class CsvParser {

  private static final int LINES_SAMPLED = 200;
  private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=([,;|\t])\"?(?=[\r\n])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  // A quote left open takes in the rest of the file without complaint. It then takes in this last line as well.
  private static final String END_MARK = "\0end";

  private CsvParser() {
  }

  static Grid parse(String text, String file, TableOptions options) {
    for (String option : List.of("sheet", "range")) {
      if (options.setting(option).isPresent()) {
        throw new InputException(
            Location.of(file), "the option " + option + " is set, but this is a text file, not a workbook");
      }
    }
    Matcher declaration = DECLARED_DELIMITER.matcher(text);
    Optional<String> declared = declaration.lookingAt() ? Optional.of(declaration.group(1)) : Optional.empty();
    String body = declared.isPresent() ? text.substring(declaration.end()) : text;
    String delimiter = options.setting("delimiter").or(() -> declared).orElseGet(() -> detectDelimiter(body));
    Grid grid = new Grid(file, delimiter.equals(",") ? Grid.Source.COMMA_SEPARATED : Grid.Source.OTHERWISE_SEPARATED);
    int line = 0;
    try {
      for (CsvRecord fields : records(body + "\n" + END_MARK, delimiter)) {
        line = (int) fields.getStartingLineNumber();
        if (fields.getField(0).equals(END_MARK)) {
          return grid;
        }
        grid.add(new Line(line, fields.getFields().stream().map(Cell::of).toList()));
      }
    } catch (CsvParseException malformed) {
      throw new InputException(grid.location(line + 1, 0),
          "this row cannot be split into cells: a quotation mark is misplaced, or the row is far too long");
    }
    throw new InputException(grid.location(line, 0), "a quotation mark opens in this row and never closes");
  }

  private static Iterable<CsvRecord> records(String text, String delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter.charAt(0))
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true)
        .ofCsvRecord(text);
  }

  /** Commas also occur in numbers and titles, so they give way to a tab or a semicolon that fits as well. */
  private static String detectDelimiter(String text) {
    List<String> sample = text.lines().filter(line -> !line.isBlank()).limit(LINES_SAMPLED)
        .map(line -> QUOTED.matcher(line).replaceAll("_").strip()).toList();
    long withCommas = sample.stream().filter(line -> line.contains(",")).count();
    for (String candidate : List.of("\t", ";")) {
      List<String> split = sample.stream().filter(line -> line.contains(candidate)).toList();
      boolean needed = split.stream().anyMatch(line -> !line.contains(","));
      if (2 * split.size() >= sample.size() && (needed || split.size() >= withCommas)) {
        return candidate;
      }
    }
    // Titles may outnumber the rows of a short table.
    return List.of("\t", ";").stream()
        .filter(candidate -> sample.stream().filter(line -> line.contains(candidate)).count() > withCommas)
        .findFirst().orElse(",");
  }
}
