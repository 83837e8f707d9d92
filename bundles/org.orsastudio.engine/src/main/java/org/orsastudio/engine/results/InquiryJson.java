package org.orsastudio.engine.results;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;

/** The findings of an {@code analysis} block as JSON. */
final class InquiryJson {

  private InquiryJson() {
  }

  static JsonObject of(Findings findings) {
    return Json.object("name", findings.name(), "kind", findings.kind(), "title", findings.title(),
        "notes", findings.notes(), "proposal", findings.proposal(),
        "tables", findings.tables().stream().map(table -> Json.object("name", table.name(), "title", table.title(),
            "rows", table.rows().stream().map(row -> row(table, row)).toList())).toList());
  }

  private static JsonObject row(FindingTable table, List<FindingTable.Cell> row) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int index = 0; index < row.size(); index++) {
      String column = table.columns().get(index).name();
      if (row.get(index) instanceof FindingTable.Amount amount) {
        members.put(column, amount.value() + 0.0);
        amount.error().ifPresent(error -> members.put(column + "_error", error));
      } else {
        members.put(column, ((FindingTable.Word) row.get(index)).name());
      }
    }
    return Json.of(members);
  }
}
