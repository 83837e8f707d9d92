package org.orsastudio.birt.isolated;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.orsastudio.birt.content.DataSet;

/** Feeds data sets to a user's design. The rows are handed over as objects, so no value is ever part of a script. */
final class DesignData {

  private DesignData() {
  }

  /** The design's data source and data sets, on one line. */
  static String declare(List<DataSet> data) {
    return "<data-sources><script-data-source name=\"results\"/></data-sources>"
        + data.stream().map(DesignData::declare).collect(Collectors.joining("", "<data-sets>", "</data-sets>"));
  }

  private static String declare(DataSet set) {
    StringBuilder columns = new StringBuilder();
    StringBuilder copies = new StringBuilder();
    for (int index = 0; index < set.columns().size(); index++) {
      DataSet.Column column = set.columns().get(index);
      columns.append("<structure>").append(property("position", index + 1)).append(property("name", column.name()))
          .append(property("dataType", column.type().name().toLowerCase(Locale.ROOT))).append("</structure>");
      copies.append("row['").append(column.name()).append("'] = values[").append(index).append("]; ");
    }
    return "<script-data-set name=\"" + set.name() + "\">" + property("dataSource", "results")
        + "<list-property name=\"resultSetHints\">" + columns + "</list-property>"
        + "<method name=\"open\">records = reportContext.getAppContext().get('" + set.name() + "'); next = 0;</method>"
        + "<method name=\"fetch\">if (next == records.length) return false; var values = records[next++]; "
        + copies + "return true;</method></script-data-set>";
  }

  private static String property(String name, Object value) {
    return "<property name=\"" + name + "\">" + value + "</property>";
  }

  /** Each data set's rows by its name, with each text as a format can show it. */
  static Map<String, Object> context(List<DataSet> data, UnaryOperator<String> shown) {
    Map<String, Object> context = new HashMap<>();
    data.forEach(set -> context.put(set.name(), set.rows().stream()
        .map(row -> row.stream().map(value -> value instanceof String text ? shown.apply(text) : value).toArray())
        .toArray(Object[][]::new)));
    return context;
  }
}
