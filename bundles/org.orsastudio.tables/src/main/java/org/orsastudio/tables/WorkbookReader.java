package org.orsastudio.tables;

import static org.orsastudio.tables.WorkbookArchive.attribute;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Chooses a sheet of an XLSX workbook (ECMA-376) and reads it. */
final class WorkbookReader {

  private static final String WORKBOOK = "xl/workbook.xml";

  private final WorkbookArchive archive;
  private final String file;
  private final Map<String, String> partById = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> sharedStrings = new ArrayList<>();
  private final CellFormats formats = new CellFormats();
  private final NamedRanges ranges;
  private Grid.Source source = Grid.Source.WORKBOOK;

  private record Sheet(String name, String id, boolean visible) {
  }

  private interface Reading<T> {
    T from(WorkbookReader workbook) throws IOException, XMLStreamException;
  }

  private WorkbookReader(WorkbookArchive archive, String file) {
    this.archive = archive;
    this.file = file;
    ranges = new NamedRanges(Location.of(file));
  }

  static Grid read(byte[] content, String file, TableOptions options) {
    Optional<String> name = options.setting("sheet");
    Optional<String> range = options.setting("range");
    return open(
        content, file, workbook -> range.isPresent() ? workbook.range(range.get(), name) : workbook.sheet(name));
  }

  static List<String> sheetNames(byte[] content, String file) {
    return open(content, file, workbook -> workbook.sheets.stream().map(Sheet::name).toList());
  }

  private static <T> T open(byte[] content, String file, Reading<T> reading) {
    Location location = Location.of(file);
    try (WorkbookArchive archive = WorkbookArchive.open(content, location)) {
      if (!archive.has(WORKBOOK)) {
        throw new InputException(location, "this archive is not an XLSX workbook; save it as .xlsx or CSV");
      }
      WorkbookReader workbook = new WorkbookReader(archive, file);
      workbook.readParts();
      return reading.from(workbook);
    } catch (IOException | XMLStreamException | IllegalArgumentException damaged) {
      throw new InputException(location, "the workbook is damaged or incomplete; open it and save it again");
    }
  }

  private void readParts() throws IOException, XMLStreamException {
    Map<String, String> partByType = new HashMap<>();
    archive.read("xl/_rels/workbook.xml.rels", element -> {
      String target = attribute(element, "Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = attribute(element, "Type");
      partById.put(attribute(element, "Id"), part);
      partByType.put(type.substring(type.lastIndexOf('/') + 1), part);
    });
    archive.read(WORKBOOK, element -> {
      if (element.getLocalName().equals("sheet")) {
        boolean visible = List.of("", "visible").contains(attribute(element, "state"));
        sheets.add(new Sheet(attribute(element, "name"), attribute(element, "id"), visible));
      } else if (element.getLocalName().equals("definedName")) {
        ranges.add(attribute(element, "name"), CellRange.parse(element.getElementText()));
      } else if (List.of("1", "true").contains(attribute(element, "date1904"))) {
        source = Grid.Source.WORKBOOK_FROM_1904;
      }
    });
    String styles = partByType.get("styles");
    if (styles != null) {
      archive.read(styles, formats::read);
    }
    String strings = partByType.get("sharedStrings");
    if (strings != null && archive.has(strings)) {
      archive.read(strings, element -> {
        if (element.getLocalName().equals("si")) {
          sharedStrings.add(Cell.of(SheetParser.richText(element)));
        }
        if (sharedStrings.size() > Limits.CELLS) {
          throw new InputException(Location.of(file), "the workbook is above the limit of " + Limits.CELLS + " texts");
        }
      });
    }
  }

  private Grid sheet(Optional<String> name) throws IOException, XMLStreamException {
    return name.isPresent() ? grid(named(name.get())) : onlySheet();
  }

  private Grid range(String written, Optional<String> sheet) throws IOException, XMLStreamException {
    Optional<CellRange> cells = CellRange.parse(written);
    if (cells.isEmpty()) {
      readTableNames();
    }
    CellRange range = cells.orElseGet(() -> ranges.find(written, sheet));
    if (sheet.isPresent() && range.sheet().isPresent() && !named(sheet.get()).equals(named(range.sheet().get()))) {
      throw new InputException(Location.of(file), "the range " + Text.quote(written) + " is on the sheet "
          + Text.quote(range.sheet().get()) + ", not on " + Text.quote(sheet.get()));
    }
    Grid grid = range.crop(sheet(range.sheet().or(() -> sheet)));
    if (grid.lines().isEmpty()) {
      throw new InputException(grid.location(), "the range " + Text.quote(written) + " is empty");
    }
    return grid;
  }

  /** A formatted table is a part of its own, listed among its sheet's relationships. */
  private void readTableNames() throws IOException, XMLStreamException {
    for (Sheet sheet : sheets) {
      String part = partById.getOrDefault(sheet.id(), "");
      String relationships = part.replaceFirst("([^/]+)$", "_rels/$1.rels");
      List<String> tables = new ArrayList<>();
      if (archive.has(relationships)) {
        archive.read(relationships, element -> {
          if (attribute(element, "Type").endsWith("/table")) {
            tables.add(URI.create("/" + part).resolve(attribute(element, "Target")).toString().replaceFirst("^/", ""));
          }
        });
      }
      for (String table : tables) {
        archive.read(table, element -> {
          if (element.getLocalName().equals("table")) {
            ranges.add(attribute(element, "displayName"),
                CellRange.parse(attribute(element, "ref")).map(range -> range.on(sheet.name())));
          }
        });
      }
    }
  }

  private Sheet named(String name) {
    List<Sheet> similar = sheets.stream().filter(sheet -> Text.key(sheet.name()).equals(Text.key(name))).toList();
    return sheets.stream().filter(sheet -> sheet.name().equals(name)).findFirst()
        .or(() -> similar.size() == 1 ? Optional.of(similar.get(0)) : Optional.empty())
        .orElseThrow(() -> new InputException(Location.of(file),
            "no sheet " + Text.quote(name) + "; the sheets are " + names(sheets)));
  }

  /** Taking the first of several could read gross for net, or last year for this one. */
  private Grid onlySheet() throws IOException, XMLStreamException {
    List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
    Optional<Grid> found = Optional.empty();
    for (Sheet sheet : visible) {
      Grid grid = grid(sheet);
      if (grid.lines().isEmpty()) {
        continue;
      }
      if (found.isPresent()) {
        throw new InputException(Location.of(file),
            "the workbook has several sheets; set the option sheet to one of " + names(visible));
      }
      found = Optional.of(grid);
    }
    return found.orElseThrow(() -> new InputException(Location.of(file), "the workbook's visible sheets are empty"));
  }

  private Grid grid(Sheet sheet) throws IOException, XMLStreamException {
    Grid grid = new Grid(file + "[" + sheet.name() + "]", source);
    archive.read(partById.getOrDefault(sheet.id(), ""), new SheetParser(grid, sharedStrings, formats));
    return grid;
  }

  private static String names(List<Sheet> sheets) {
    return Text.list(sheets.stream().map(Sheet::name).toList());
  }
}
