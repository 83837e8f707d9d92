package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.load.PlainText;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.portfolio.ForeignCurrency;
import org.orsastudio.model.regime.RiskModule;

/** Renames one declaration, and proves on a copy in memory that each study it touches still means the same. */
final class Renamer {

  private static final double TOLERANCE = 1e-9;

  private final Workspace workspace;
  private final Span span;
  private final String oldName;
  private final Target declaredAt;
  private final Map<Path, StudyResults> original = new HashMap<>();
  /** Whether some word may or may not be the name. An analysis may read it, so the analyses must be run too. */
  private boolean doubtful;

  Renamer(Workspace workspace, Path file, int offset) throws RefusedEdit {
    this.workspace = workspace;
    Draft draft = Draft.around(workspace, file);
    Document document = workspace.document(file);
    int plain = document.plain(offset);
    RefusedEdit nothing = new RefusedEdit("only a name that the study declares can be renamed");
    Mention mention = draft.mentionAt(file, plain).orElseThrow(() -> nothing);
    Meaning.Owner owner = Uses.declarationAt(mention, plain, new Vocabulary(draft), draft).orElseThrow(() -> nothing);
    Named declaration = owner.declaration();
    oldName = declaration.getName();
    if (SourceFile.of(declaration).isShipped()) {
      throw new RefusedEdit("'" + oldName + "' comes with the product, and cannot be renamed");
    }
    if (declaration instanceof RiskModule || declaration instanceof ForeignCurrency) {
      throw new RefusedEdit("the name of a " + Outliner.keyword(declaration) + " has a meaning of its own");
    }
    span = document.typed(mention.segment(owner.segment()));
    declaredAt = nameOf(declaration, draft);
  }

  Span span() {
    return span;
  }

  Map<Path, List<Edit>> rename(String typedName) throws RefusedEdit {
    String name = new PlainText(typedName).text().strip();
    List<Token> tokens = Language.tokens(name);
    if (tokens.size() != 1 || !tokens.get(0).isWord() || tokens.get(0).terminal().equals("ANY_OTHER")) {
      throw new RefusedEdit("'" + name + "' is not a name: use letters, digits and underscores, from a letter");
    }
    if (name.equals(oldName)) {
      return Map.of();
    }
    List<Path> studies = workspace.studiesOf(declaredAt.file());
    if (studies.isEmpty()) {
      throw new RefusedEdit("no study imports this file, so the uses of '" + oldName + "' cannot be found");
    }
    Map<Path, Uses> uses = new LinkedHashMap<>();
    studies.forEach(study -> uses.put(study, uses(workspace, study, declaredAt)));
    doubtful = uses.values().stream().anyMatch(found -> !found.possible().isEmpty());
    for (Path study : studies) {
      sound(study);
    }
    try {
      return proven(edits(uses.values().stream().map(Uses::certain), name), uses, name);
    } catch (RefusedEdit refusal) {
      if (!doubtful) {
        throw refusal;
      }
      return proven(edits(uses.values().stream().map(Uses::all), name), uses, name);
    }
  }

  private static Map<Path, List<Edit>> edits(Stream<List<Target>> uses, String name) {
    return uses.flatMap(List::stream).distinct().sorted(Comparator.comparingInt(use -> use.span().start()))
        .collect(Collectors.groupingBy(
            Target::file, TreeMap::new, Collectors.mapping(use -> new Edit(use.span(), name), Collectors.toList())));
  }

  /** An edited file may also serve a study that has another declaration of the name, so those are tried too. */
  private Map<Path, List<Edit>> proven(Map<Path, List<Edit>> edits, Map<Path, Uses> uses, String name)
      throws RefusedEdit {
    Workspace renamed = workspace.with(edits);
    int start = declaredAt.span().start() + edits.getOrDefault(declaredAt.file(), List.of()).stream()
        .filter(edit -> edit.span().start() < declaredAt.span().start())
        .mapToInt(edit -> name.length() - edit.span().length()).sum();
    Target moved = new Target(declaredAt.file(), new Span(start, start + name.length()));
    for (Path study : edits.keySet().stream().flatMap(file -> workspace.studiesOf(file).stream()).distinct().toList()) {
      StudyResults old = sound(study);
      String refusal = "renaming '" + oldName + "' to '" + name + "' would ";
      StudyResults results = run(renamed, study, refusal + "break the study: ");
      Uses earlier = uses.get(study);
      if (earlier != null && uses(renamed, study, moved).certain().size() != earlier.certain().size()) {
        throw new RefusedEdit(refusal + "capture a '" + name + "' that means something else");
      }
      if (results.warnings().size() != old.warnings().size() || !sameFigures(old, results)) {
        throw new RefusedEdit(refusal + "change the results of " + study.getFileName());
      }
    }
    return edits;
  }

  private StudyResults sound(Path study) throws RefusedEdit {
    StudyResults results = original.get(study);
    if (results == null) {
      results = run(workspace, study, "mend the errors of " + study.getFileName() + " first: ");
      original.put(study, results);
    }
    return results;
  }

  private StudyResults run(Workspace files, Path study, String refusal) throws RefusedEdit {
    try {
      return Projections.run(files, study, doubtful);
    } catch (InputException fault) {
      throw new RefusedEdit(refusal + fault.diagnostics().stream().filter(Diagnostic::isError).findFirst()
          .map(error -> Draft.shortened(error.location() + ": " + error.message(), study)).orElse(""));
    }
  }

  private static Uses uses(Workspace files, Path study, Target name) {
    Draft draft = new Draft(files, study);
    return draft.mentionAt(name.file(), files.document(name.file()).plain(name.span().start()))
        .filter(Mention::isDeclaration).map(mention -> Uses.of((Named) mention.element(), draft))
        .orElse(new Uses(List.of(), List.of()));
  }

  private static Target nameOf(Named declaration, Draft draft) {
    return draft.target(declaration,
        Mention.span(NodeModelUtils.findNodesForFeature(declaration, CorePackage.Literals.NAMED__NAME).get(0)));
  }

  private static boolean sameFigures(StudyResults before, StudyResults after) {
    double[] old = values(before);
    double[] now = values(after);
    return old.length == now.length && IntStream.range(0, old.length)
        .allMatch(index -> Math.abs(old[index] - now[index]) <= TOLERANCE * Math.max(1, Math.abs(old[index])));
  }

  /** Sorted within each scenario and year, since the names of some figures change. */
  private static double[] values(StudyResults results) {
    return results.scenarios().stream().flatMapToDouble(scenario -> IntStream.rangeClosed(0, results.horizon()).boxed()
        .flatMapToDouble(year -> results.definitions().stream()
            .flatMapToDouble(figure -> scenario.value(figure.name(), year).stream()).sorted())).toArray();
  }
}
