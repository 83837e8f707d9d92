package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.tests.Outcome;

/** Looks up the tables of a study's one {@code creditor_limits} analysis, by the words of a row in their order. */
record Found(Outcome outcome) {

  FindingTable table(String name) {
    return outcome.results().findings().get(0).table(name).orElseThrow();
  }

  /** The rows whose words, after the scope, start with those given. */
  List<List<FindingTable.Cell>> rows(String table, Object... words) {
    return table(table).rows().stream().filter(row -> row.stream().skip(1)
        .flatMap(cell -> cell instanceof FindingTable.Word word ? Stream.of(word.name()) : Stream.empty())
        .limit(words.length).toList().equals(Arrays.stream(words).map(String::valueOf).toList())).toList();
  }

  double get(String table, String column, Object... words) {
    assertThat(rows(table, words)).as(Arrays.toString(words)).hasSize(1);
    return table(table).amount(rows(table, words).get(0), column).value();
  }

  double elasticity(String name, Object period, String driver) {
    return get("elasticities", "elasticity", name, period, driver);
  }

  double shock(String name, Object period, String driver, String level) {
    return get("limits", "shock", name, period, driver, level);
  }

  double limit(String name, Object period, String driver, String level) {
    return get("limits", "limit", name, period, driver, level);
  }

  String status(String name, Object period, String driver, String level) {
    return table("limits").word(rows("limits", name, period, driver, level).get(0), "status").name();
  }
}
