package org.orsastudio.dsl;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.check.StudyChecker;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.study.OrsaFile;
import org.orsastudio.model.study.StudyPackage;

/** Shows the checker's findings as Xtext issues, so that an editor and {@code orsa check} always agree. */
public class OrsaValidator extends AbstractDeclarativeValidator {

  private static final String CODE = "org.orsastudio.dsl.study";

  @Override
  protected List<EPackage> getEPackages() {
    return List.of(StudyPackage.eINSTANCE);
  }

  @Check
  public void checkTheStudyThatHolds(OrsaFile file) {
    StudyFiles study = StudyFiles.of(file);
    // Xtext reports syntax and linking errors itself, and the checker needs a whole model.
    if (!study.isWellFormed()) {
      return;
    }
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.attempt(() -> StudyChecker.check(study)).ifPresent(checked -> diagnostics.addAll(checked.warnings()));
    String name = SourceFile.of(file).name();
    diagnostics.all().stream().filter(found -> found.location().file().equals(name))
        .forEach(found -> report(file, found));
  }

  private void report(OrsaFile file, Diagnostic found) {
    Location wanted = found.location();
    int offset = 0;
    int length = 0;
    for (ILeafNode leaf : NodeModelUtils.getNode(file).getRootNode().getLeafNodes()) {
      if (leaf.getStartLine() == wanted.line() && Nodes.location(file, leaf).equals(wanted)) {
        offset = leaf.getOffset();
        length = leaf.getLength();
      }
    }
    if (found.isError()) {
      acceptError(found.message(), file, offset, length, CODE);
    } else {
      acceptWarning(found.message(), file, offset, length, CODE);
    }
  }
}
