package org.orsastudio.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.orsastudio.api.Parameter;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.ReservingParameters;
import org.orsastudio.tables.Table;

/** A book's triangle, through the very calls by which the book values it. */
record BookTriangle(String title, ChainLadder factors, Reserves reserves) {

  /** By book and parameter. A kind that does not take the standard reserving parameters has a method of its own. */
  static Map<String, BookTriangle> all(CheckedStudy study, Catalog catalog) {
    Map<String, BookTriangle> triangles = new LinkedHashMap<>();
    for (CheckedComponent book : study.insurer().books()) {
      List<Parameter> parameters = requireNonNull(catalog.books().get(book.kind())).parameters();
      if (parameters.containsAll(ReservingParameters.FOR_BOOKS)) {
        parameters.stream().filter(parameter -> parameter.type() == Parameter.Type.TRIANGLE && book.has(parameter))
            .forEach(parameter -> triangles.put(book.name() + "." + parameter.name(), of(book, parameter)));
      }
    }
    return triangles;
  }

  private static BookTriangle of(CheckedComponent book, Parameter parameter) {
    Table data = book.table(parameter);
    boolean incremental = book.isIncremental(parameter);
    return new BookTriangle(
        book.title(), ReservingParameters.chainLadder(data, incremental, book, OptionalDouble.empty()),
        ReservingParameters.reserves(data, incremental, book));
  }
}
