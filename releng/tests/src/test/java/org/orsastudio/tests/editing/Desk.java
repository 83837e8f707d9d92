package org.orsastudio.tests.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.orsastudio.ide.Completion;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Problem;
import org.orsastudio.ide.Span;
import org.orsastudio.ide.Target;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** A small study on the disk, in four files of which three are imported, and an editor to work on it. */
final class Desk {

  static final String STUDY = """
      language 1
      import "assets.orsa"
      import "parts/book.orsa"
      import "work.orsa"

      study "Test" { valuation 2024-12-31  horizon 3 years  currency MAD  regime sbr }
      company { tax_rate = 0% }
      scenario crash "Equity crash" { in 2025: listed.price falls 35% }
      riskmap { risk shares "Shares fall" { category market  likelihood 2  impact 3  tested by crash } }
      """;
  static final String ASSETS = """
      language 1
      curve flat { flat_rate = 0% per year }
      portfolio assets {
        cash bank { value = 1_000 }
        equity listed "Listed shares" { value = 500 }
        bonds government { value = 200  term = 4 years  issuer_type = government }
        target { bank 50%  listed 30%  government 20% }
      }
      """;
  static final String BOOK = """
      language 1
      assume inflation = 10% per year
      book motor : non_life {
        segment   = other_motor
        paid      = triangle "paid.csv"
        contracts = 100
        frequency = 20% per year
        severity  = 1_000 growing inflation
        premium   = 250
      }
      """;

  final EditingService service;
  final Path folder;
  final Path work;

  Desk(Path folder, Object... plugins) {
    this.folder = folder;
    work = folder.resolve("work.orsa");
    new StudyFolder(folder).with("study.orsa", STUDY).with("assets.orsa", ASSETS).with("parts/book.orsa", BOOK)
        .with("parts/paid.csv", Studies.TRIANGLE).with("work.orsa", "language 1\n");
    service = new EditingService(Plugins.catalog(plugins));
  }

  /** Types into work.orsa, unsaved, after its first line. Returns the offset of the bar, which is the cursor. */
  int type(String text) {
    String whole = "language 1\n" + text;
    service.update(work, whole.replace("|", ""));
    return whole.indexOf('|');
  }

  List<String> offers(String text) {
    return service.complete(work, type(text)).stream().map(Completion::label).toList();
  }

  String text(Path file, Span span) {
    return service.text(file).substring(span.start(), span.end());
  }

  /** Such as {@code assets.orsa:5 listed}. */
  String shown(Target target) {
    long line = 1 + text(target.file(), new Span(0, target.span().start())).chars().filter(c -> c == '\n').count();
    return target.file().getFileName() + ":" + line + " " + text(target.file(), target.span());
  }

  void apply(Map<Path, List<Edit>> edits) {
    edits.forEach((file, changes) -> service.update(file, Edit.apply(service.text(file), changes)));
  }

  List<String> errors() {
    return service.problems(work).values().stream().flatMap(List::stream).filter(Problem::isError)
        .map(Problem::message).toList();
  }
}
