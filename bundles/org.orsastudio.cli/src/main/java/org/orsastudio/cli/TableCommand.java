package org.orsastudio.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A calculator that reads one table, without a study. */
abstract class TableCommand extends Subcommand {

  @Parameters(index = "0+", paramLabel = "FILE", description = "A CSV or XLSX file.")
  Path file;

  @Option(names = "--with", paramLabel = "OPTION=VALUE",
      description = "How to read the file: sheet, encoding, delimiter, decimal or dates.")
  Map<String, String> options = new LinkedHashMap<>();

  @Option(names = "--column", paramLabel = "ROLE=HEADER", description = "The header that plays a role.")
  Map<String, String> headers = new LinkedHashMap<>();

  @Option(names = "--where", paramLabel = "HEADER=VALUE", description = "Keep only the rows with this value.")
  Map<String, String> filters = new LinkedHashMap<>();

  final Table table() {
    TableOptions reading = TableOptions.DEFAULT;
    for (Map.Entry<String, String> option : options.entrySet()) {
      try {
        reading = reading.with(option.getKey(), option.getValue());
      } catch (IllegalArgumentException refused) {
        throw misuse(String.valueOf(refused.getMessage()));
      }
    }
    for (Map.Entry<String, String> header : headers.entrySet()) {
      reading = reading.column(header.getKey(), header.getValue());
    }
    for (Map.Entry<String, String> filter : filters.entrySet()) {
      reading = reading.where(filter.getKey(), filter.getValue());
    }
    return TableReader.read(file, file.toString(), reading);
  }
}
