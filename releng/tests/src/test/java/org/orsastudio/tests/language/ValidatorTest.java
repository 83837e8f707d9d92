package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** An editor gets the checker's findings through Xtext's validation. */
class ValidatorTest {

  @Test
  void reportsTheIssuesOfOneFileAtTheirTokens(@TempDir Path folder) {
    new StudyFolder(folder).with("part.orsa", "language 1\ncompany { dividend = 350 }")
        .with("study.orsa", "language 1 import \"part.orsa\" " + Studies.INVESTOR + "assume other = 1% + 5m");
    StudyFiles files = StudyLoader.load(folder.resolve("study.orsa"), List.of(), Plugins.catalog());
    XtextResource part = (XtextResource) files.files().get(0).eResource();

    List<Issue> issues =
        part.getResourceServiceProvider().getResourceValidator()
            .validate(part, CheckMode.ALL, CancelIndicator.NullImpl);

    assertThat(issues).singleElement().satisfies(issue -> {
      assertThat(issue.getMessage()).startsWith("wrong unit: company.dividend takes a percentage");
      assertThat(List.of(issue.getLineNumber(), issue.getColumn(), issue.getLength())).containsExactly(2, 22, 3);
    });
  }
}
