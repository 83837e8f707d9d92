package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;

/** Says in one sentence whether a requirement other than the SCR is covered, and if not, where and from when. */
final class CoverVerdict {

  private static final int MOST_NAMED = 3;

  private CoverVerdict() {
  }

  static Paragraph of(ReportContext report, String ratio) {
    Words words = report.words();
    List<Standing> standings = Standing.all(report, ratio);
    List<String> breaches = standings.stream().filter(Standing::breached).map(standing -> words.get(
        standing.scenario().name().equals(Results.CENTRAL) ? "cover.central" : "cover.scenario",
        report.year(standing.breaches().get(0)), Words.shorten(report.title(standing.scenario())))).toList();
    Tone tone = Standing.tone(standings);
    if (breaches.isEmpty()) {
      return new Paragraph(words.get(ratio + (tone == Tone.GOOD ? ".holds" : ".unknown")), tone);
    }
    List<String> named = new ArrayList<>(breaches.subList(0, Math.min(MOST_NAMED, breaches.size())));
    if (breaches.size() > MOST_NAMED) {
      named.add(words.count("cover.others", breaches.size() - MOST_NAMED));
    }
    return new Paragraph(words.get(ratio + ".breach", words.list(named)), tone);
  }
}
