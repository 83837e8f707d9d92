package org.orsastudio.reserving;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** The triangles under ORSA_REFERENCE_DATA. */
final class ReferenceData {

  static final String SCHEDULE_P = "cas_schedule_p.csv";

  private ReferenceData() {
  }

  static Table read(String name, TableOptions options) {
    return TableReader.read(path(name), name, options);
  }

  /** One table for each company and line of business. */
  static List<Table> scheduleP(TableOptions options) throws IOException {
    List<String> lines = Files.readAllLines(path(SCHEDULE_P));
    // The company's code is the first cell and the line of business is the last.
    Map<String, String> rowsByTriangle = lines.stream().skip(1).collect(Collectors.groupingBy(
        line -> line.substring(0, line.indexOf(',')) + line.substring(line.lastIndexOf(',')),
        Collectors.joining("\n", lines.get(0) + "\n", "")));
    return rowsByTriangle.entrySet().stream()
        .map(rows -> TableReader.read(rows.getValue().getBytes(StandardCharsets.UTF_8), rows.getKey(), options))
        .toList();
  }

  private static Path path(String name) {
    return Path.of(System.getenv("ORSA_REFERENCE_DATA"), "triangles", name);
  }
}
