package org.orsastudio.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.check.Inventory;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.ide.grammar.Recovery;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.study.OrsaFile;

/** A study as far as it can be read, with its faulty statements left out. Not thread safe. */
final class Draft {

  private final Workspace workspace;
  private final StudyFiles files;
  private final Inventory inventory;
  private final List<Named> declared = new ArrayList<>();
  private final Map<String, List<Named>> byName;

  Draft(Workspace workspace, Path entry) {
    this.workspace = workspace;
    files = StudyLoader.loadDraft(entry, workspace.unsaved(), Recovery::mend, workspace.catalog());
    inventory = new Inventory(files);
    files.files().forEach(file -> file.eAllContents().forEachRemaining(element -> {
      if (element instanceof Named named && named.getName() != null) {
        declared.add(named);
      }
    }));
    byName = declared.stream().collect(Collectors.groupingBy(Named::getName));
  }

  /** The study that a file is part of, or else the file with its imports. */
  static Draft around(Workspace workspace, Path file) {
    return new Draft(workspace, workspace.studyOf(file).orElse(file));
  }

  Workspace workspace() {
    return workspace;
  }

  StudyFiles files() {
    return files;
  }

  Catalog catalog() {
    return files.catalog();
  }

  Inventory inventory() {
    return inventory;
  }

  /** Everything that has a name, in the order of the files. */
  List<Named> declared() {
    return declared;
  }

  Optional<Named> declared(String name, Predicate<Named> sort) {
    return byName.getOrDefault(name, List.of()).stream().filter(sort).findFirst();
  }

  /** The parsed file that a location names. */
  Optional<OrsaFile> parsed(String name) {
    return files.files().stream().filter(file -> SourceFile.of(file).name().equals(name)).findFirst();
  }

  Optional<Mention> mentionAt(Path file, int plainOffset) {
    return parsed(file.toString()).stream().flatMap(parsed -> Mention.in(parsed).stream())
        .filter(mention -> mention.span().touches(plainOffset)).findFirst();
  }

  /** The innermost element around an offset. */
  Optional<EObject> elementAt(Path file, int plainOffset) {
    return parsed(file.toString())
        .map(parsed -> NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(parsed).getRootNode(), plainOffset))
        .map(NodeModelUtils::findActualSemanticObjectFor);
  }

  /** A span of an element's file, as typed. */
  Target target(EObject element, Span plain) {
    Path file = Path.of(SourceFile.of(element).name());
    return new Target(file, workspace.document(file).typed(plain));
  }

  /** A location with its path from the study's folder, as in {@code books.orsa:12}. */
  String shown(Location location) {
    return shortened(location.file(), Path.of(files.location().file())) + ":" + Math.max(1, location.line());
  }

  /** A text with its paths as {@code orsa check} gives them in the study's folder. */
  static String shortened(String text, Path entry) {
    return entry.getNameCount() < 2 ? text : text.replace(entry.getParent() + File.separator, "");
  }
}
