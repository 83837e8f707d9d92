package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;

/** Says whether the risk appetite is met. A statement that is not assessed, or too close to call, is no pass. */
final class AppetiteVerdict {

  private AppetiteVerdict() {
  }

  static Paragraph of(Words words, AppetiteResult appetite) {
    List<String> breached = names(words, appetite, each -> each.verdict() == AppetiteResult.Verdict.BREACHED);
    List<String> unassessed = names(words, appetite, each -> each.verdict() == AppetiteResult.Verdict.NOT_ASSESSED);
    List<String> close = names(words, appetite, AppetiteResult.Statement::closeCall);
    List<String> sentences = new ArrayList<>();
    if (!breached.isEmpty()) {
      sentences.add(words.get("appetite.breached", words.list(breached)));
    } else if (unassessed.isEmpty()) {
      sentences.add(words.count("appetite.holds", appetite.statements().size()));
    }
    if (!unassessed.isEmpty()) {
      sentences.add(words.get("appetite.not_assessed", words.list(unassessed)));
    }
    if (!close.isEmpty()) {
      sentences.add(words.get("appetite.close", words.list(close)));
    }
    Tone unbreached = unassessed.isEmpty() && close.isEmpty() ? Tone.GOOD : Tone.CAUTION;
    return new Paragraph(String.join(" ", sentences), breached.isEmpty() ? unbreached : Tone.BAD);
  }

  private static List<String> names(Words words, AppetiteResult appetite, Predicate<AppetiteResult.Statement> chosen) {
    return appetite.statements().stream().filter(chosen)
        .map(statement -> words.get("quoted", statement.title().orElse(statement.text()))).toList();
  }
}
