package org.orsastudio.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Reads a CSV file or an XLSX workbook, told apart by content. Every refusal is an {@link InputException}. */
public final class TableReader {

  private TableReader() {
  }

  /** Reads a file, which messages call by its display name. */
  public static Table read(Path file, String displayName, TableOptions options) {
    Location location = Location.of(displayName);
    if (Files.isDirectory(file)) {
      throw new InputException(location, "this is a folder, not a CSV or XLSX file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream.readNBytes(Limits.FILE_BYTES + 1), displayName, options);
    } catch (NoSuchFileException missing) {
      throw new InputException(location, "the file does not exist");
    } catch (IOException unreadable) {
      throw new InputException(location, "the file cannot be read; check its permissions and that it is not in use");
    }
  }

  /** Reads the bytes of a file, which messages call by its display name. */
  public static Table read(byte[] content, String displayName, TableOptions options) {
    if (content.length > Limits.FILE_BYTES) {
      throw new InputException(Location.of(displayName), "the file is above the limit of " + Limits.FILE_MB + " MB");
    }
    Grid grid = WorkbookArchive.isArchive(content)
        ? WorkbookReader.read(content, displayName, options)
        : CsvParser.parse(TextDecoder.decode(content, displayName, options), displayName, options);
    return TableAssembler.assemble(grid, options);
  }
}
