package org.orsastudio.dsl.check;

import org.jspecify.annotations.Nullable;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.tables.Table;

/** What an expression turned out to be. */
sealed interface Value {

  /** For a message that says what was found. */
  String describe();

  /**
   * A number for each year.
   *
   * @param law present for a distribution, whose term gives the mean
   */
  record Numeric(Term term, Dimension dimension, @Nullable Law law) implements Value {

    Numeric(Term term, Dimension dimension) {
      this(term, dimension, null);
    }

    boolean random() {
      return law != null;
    }

    @Override
    public String describe() {
      return random() ? "a distribution" : dimension.describe();
    }
  }

  /** The shape of a distribution, and its standard deviation over its mean. */
  record Law(String name, Term variation) {
  }

  /** A comparison, or several joined. */
  record Condition(Term term) implements Value {

    @Override
    public String describe() {
      return "a condition";
    }
  }

  /** A name that nothing declares: a choice if one is wanted, and otherwise a mistake. */
  record Word(String text, Location location) implements Value {

    @Override
    public String describe() {
      return "the word '" + text + "'";
    }
  }

  /** Quoted text. */
  record Text(String text) implements Value {

    @Override
    public String describe() {
      return "text in quotes";
    }
  }

  /** A table that a fit gave. */
  record Fitted(EstimateTable table) implements Value {

    @Override
    public String describe() {
      return "a fitted table";
    }
  }

  /** A table that has been read. */
  record Tabular(Table table, boolean triangle, boolean incremental) implements Value {

    @Override
    public String describe() {
      return triangle ? "a triangle" : "a table";
    }
  }
}
