package org.orsastudio.allocation.tree;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.analysis.Segment;

/**
 * Something that capital is allocated to: one holding or book, or a weighted sum of them.
 *
 * @param name the end of its figures' names, such as {@code book.motor}
 * @param weights how much of each segment it holds
 * @param product present if it is one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
record Group(String name, String title, double[] weights, Optional<Product> product) {

  /**
   * What sets a product apart.
   *
   * @param exposure in place of its share of the books' exposures
   * @param weight the formula of its share of a book
   */
  record Product(double exposure, Function<AnalysisWorkings, Formula> exposureFormula,
      BiFunction<AnalysisWorkings, Integer, Formula> weight) {
  }

  static List<Group> ofSegments(List<Segment> segments) {
    return segments.stream().map(one -> of(Modules.name(one), one.title(), segments, one::equals)).toList();
  }

  /** The asset classes, then the regime's lines of business. A book in several lines is a line of its own. */
  static List<Group> ofClasses(List<Segment> segments) {
    return segments.stream().map(Group::className).distinct().map(name -> {
      String words = name.substring(name.indexOf('.') + 1).replace('_', ' ');
      return of(name, words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1), segments,
          segment -> className(segment).equals(name));
    }).toList();
  }

  private static String className(Segment segment) {
    return segment.assetClass().map(assetClass -> "class." + assetClass.name().toLowerCase(Locale.ROOT))
        .orElseGet(() -> "line." + line(segment));
  }

  static String line(Segment book) {
    List<String> lines = book.lines().stream().map(LineOfBusiness::segment).distinct().toList();
    return lines.size() == 1 ? lines.get(0) : book.name();
  }

  private static Group of(String name, String title, List<Segment> segments, Predicate<Segment> holds) {
    return new Group(name, title, segments.stream().mapToDouble(segment -> holds.test(segment) ? 1 : 0).toArray(),
        Optional.empty());
  }

  double sum(IntToDoubleFunction bySegment) {
    return members().mapToDouble(segment -> weights[segment] * bySegment.applyAsDouble(segment)).sum();
  }

  IntStream members() {
    return IntStream.range(0, weights.length).filter(segment -> weights[segment] != 0);
  }
}
