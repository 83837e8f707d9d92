package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.ParameterRecord.Status;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;

/** What the summary's verdicts leave out or rest on. */
final class Caveat {

  /** Beyond this many, the parts of a risk module are counted and not named. */
  private static final int MOST_NAMED = 4;

  private Caveat() {
  }

  static Optional<Paragraph> of(ReportContext report) {
    Words words = report.words();
    List<String> sentences = new ArrayList<>();
    List<String> modules = notAssessed(report);
    if (!modules.isEmpty()) {
      sentences.add(words.get("caveat.not_assessed", words.few(modules, 2 * MOST_NAMED)));
    }
    List<ParameterRecord> parameters = report.results().parameters();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("caveat.assumed", parameters.stream().filter(each -> each.status() == Status.ASSUMED).count());
    counts.put("caveat.overridden", parameters.stream().filter(ParameterRecord::overridden).count());
    counts.put("caveat.warnings", (long) report.results().warnings().size());
    counts.forEach((key, count) -> {
      if (count > 0) {
        sentences.add(words.count(key, count.intValue()));
      }
    });
    int outstanding = new Checklist(report).outstanding();
    if (outstanding > 0) {
      sentences.add(words.count("caveat.checklist", outstanding));
    }
    return sentences.isEmpty() ? Optional.empty()
        : Optional.of(new Paragraph(words.get("caveat", String.join(" ", sentences)), Tone.CAUTION));
  }

  private static List<String> notAssessed(ReportContext report) {
    List<Modules.Entry> modules = Modules.notAssessed(report);
    if (modules.size() <= MOST_NAMED) {
      return modules.stream().map(Modules.Entry::path).toList();
    }
    return modules.stream()
        .collect(Collectors.groupingBy(Modules.Entry::family, LinkedHashMap::new, Collectors.toList())).values()
        .stream().map(parts -> parts.size() == 1
            ? parts.get(0).path() : report.words().get("caveat.parts", parts.get(0).family(), parts.size()))
        .toList();
  }
}
