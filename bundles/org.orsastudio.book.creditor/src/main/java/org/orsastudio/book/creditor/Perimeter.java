package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.analysis.AnalysisContext;

/** The books whose margin is limited as one: a cell, a legal entity, or all the creditor books. */
record Perimeter(Sort sort, String name, String title, List<Member> members) {
  static final String ALL_BOOKS = "Creditor books";

  /** What it covers. */
  enum Sort { BOOK, ENTITY, TOTAL }

  /**
   * A margin that is limited: that of one year, or that of the plan from its first year.
   *
   * @param figure read in the last year
   */
  record Period(int first, int last, Figure figure) {
  }

  /** The cells, then the entities, then the total if it is more than one entity. */
  static List<Perimeter> of(List<Member> members) {
    List<Perimeter> all = new ArrayList<>();
    members.forEach(member ->
        all.add(new Perimeter(Sort.BOOK, member.book().name(), member.book().title(), List.of(member))));
    Map<String, List<Member>> entities =
        members.stream().collect(Collectors.groupingBy(Member::entity, LinkedHashMap::new, Collectors.toList()));
    entities.forEach((entity, books) -> all.add(new Perimeter(Sort.ENTITY, entity, entityTitle(entity), books)));
    if (entities.size() > 1) {
      all.add(new Perimeter(Sort.TOTAL, "total", ALL_BOOKS, members));
    }
    return all;
  }

  static String entityTitle(String entity) {
    return Map.of("life", "Life company", "non_life", "Non-life company").getOrDefault(entity, entity);
  }

  /** Each plan year, and for more than a cell the plan as a whole. */
  List<Period> periods(AnalysisContext context) {
    List<Period> periods = new ArrayList<>();
    Figure yearly = figure(CreditorFigure.MARGIN, context);
    IntStream.rangeClosed(1, context.horizon()).forEach(year -> periods.add(new Period(year, year, yearly)));
    if (sort != Sort.BOOK && context.horizon() > 1) {
      periods.add(new Period(1, context.horizon(), figure(CreditorFigure.MARGIN_TO_DATE, context)));
    }
    return periods;
  }

  private Figure figure(CreditorFigure figure, AnalysisContext context) {
    return context.figure(switch (sort) {
      case BOOK -> figure.of(name);
      case ENTITY -> figure.ofEntity(name);
      case TOTAL -> figure.definition.name();
    }).orElseThrow();
  }

  List<Driver> drivers(MarginDriver driver) {
    return members.stream().flatMap(member -> member.driver(driver).stream()).toList();
  }
}
