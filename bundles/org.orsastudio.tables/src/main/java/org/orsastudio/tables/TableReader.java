package org.orsastudio.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Reads a CSV file or an XLSX workbook, told apart by content. Every refusal is an {@link InputException}. */
public final class TableReader {

  private TableReader() {
  }

  /** Reads a file, which messages call by its display name. */
  public static Table read(Path file, String displayName, TableOptions options) {
    return read(content(file, displayName), displayName, options);
  }

  /** The bytes of a file, within the limit on size. */
  public static byte[] content(Path file, String displayName) {
    Location location = Location.of(displayName);
    if (Files.isDirectory(file)) {
      throw new InputException(location, "this is a folder, not a CSV or XLSX file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return withinLimit(stream.readNBytes(Limits.FILE_BYTES + 1), displayName);
    } catch (NoSuchFileException missing) {
      throw new InputException(location, "the file does not exist");
    } catch (IOException unreadable) {
      throw new InputException(location, "the file cannot be read; check its permissions and that it is not in use");
    }
  }

  /** Reads the bytes of a file, which messages call by its display name. */
  public static Table read(byte[] content, String displayName, TableOptions options) {
    Grid grid = WorkbookArchive.isArchive(withinLimit(content, displayName))
        ? WorkbookReader.read(content, displayName, options)
        : CsvParser.parse(TextDecoder.decode(content, displayName, options), displayName, options);
    return TableAssembler.assemble(grid, options);
  }

  /** The names of a workbook's sheets, hidden ones included; none if the file is not a workbook. */
  public static List<String> sheetNames(byte[] content, String displayName) {
    return WorkbookArchive.isArchive(withinLimit(content, displayName))
        ? WorkbookReader.sheetNames(content, displayName)
        : List.of();
  }

  /** Reads a sheet of a workbook cell by cell, for a published layout that is not a table under one header. */
  public static Worksheet sheet(byte[] content, String displayName, String sheetName) {
    if (!WorkbookArchive.isArchive(withinLimit(content, displayName))) {
      throw new InputException(Location.of(displayName), "the file is not an XLSX workbook");
    }
    return new Worksheet(WorkbookReader.read(content, displayName, TableOptions.DEFAULT.with("sheet", sheetName)));
  }

  private static byte[] withinLimit(byte[] content, String displayName) {
    if (content.length > Limits.FILE_BYTES) {
      throw new InputException(Location.of(displayName), "the file is above the limit of " + Limits.FILE_MB + " MB");
    }
    return content;
  }
}
