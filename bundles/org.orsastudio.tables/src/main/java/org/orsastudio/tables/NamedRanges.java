package org.orsastudio.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** The names that a workbook gives to ranges and to its formatted tables. */
final class NamedRanges {

  /** {@code range} is empty if the name stands for a formula or for several areas. */
  private record Name(String name, Optional<CellRange> range) {
  }

  private final Location location;
  private final List<Name> names = new ArrayList<>();

  NamedRanges(Location location) {
    this.location = location;
  }

  void add(String name, Optional<CellRange> range) {
    // Print areas and filters are kept under reserved names.
    if (!name.startsWith("_xlnm.")) {
      names.add(new Name(name, range));
    }
  }

  /** Several sheets may each define the same name, and the option {@code sheet} then chooses. */
  CellRange find(String name, Optional<String> sheet) {
    List<Name> named = names.stream().filter(candidate -> candidate.name().equalsIgnoreCase(name)).toList();
    if (named.isEmpty()) {
      throw new InputException(location, "the range " + Text.quote(name) + " is neither cells such as B3:H20 nor a name"
          + (names.isEmpty() ? "; the workbook defines no name"
              : "; the workbook's names are " + Text.list(names.stream().map(Name::name).distinct().toList())));
    }
    List<Name> found = named.size() == 1 ? named : named.stream().filter(candidate -> candidate.range()
        .flatMap(CellRange::sheet).map(Text::key).equals(sheet.map(Text::key))).toList();
    if (found.size() != 1) {
      throw new InputException(
          location, "several ranges are named " + Text.quote(name) + "; set the option sheet, or give the cells");
    }
    return found.get(0).range().orElseThrow(
        () -> new InputException(location, "the name " + Text.quote(name) + " is not one rectangle of cells"));
  }
}
