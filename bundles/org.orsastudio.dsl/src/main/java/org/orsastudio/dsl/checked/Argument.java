package org.orsastudio.dsl.checked;

import java.util.Optional;
import java.util.function.Supplier;
import org.orsastudio.api.Arguments;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** The checked value of one parameter. */
public sealed interface Argument {

  Location location();

  /** A driver or a constant; an amount may be in a foreign currency. */
  record Numeric(int index, Quantity quantity, Optional<String> currency, Optional<Arguments.Variation> variation)
      implements Argument {

    @Override
    public Location location() {
      return quantity.location();
    }
  }

  /** A choice or a text. */
  record Textual(String text, boolean written, Location location) implements Argument {
  }

  /** A file that has been loaded, and not yet read as a table. */
  record Document(Supplier<byte[]> bytes, String name, TableOptions options, Location location) implements Argument {

    public byte[] content() {
      return bytes.get();
    }

    public Table table() {
      return TableReader.read(content(), name, options);
    }
  }

  /** A table or a triangle. */
  record Tabular(Table table, boolean incremental, Location location) implements Argument {
  }
}
