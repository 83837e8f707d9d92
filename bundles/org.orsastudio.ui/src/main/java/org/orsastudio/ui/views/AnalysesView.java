package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** Sensitivities, limits and reverse stresses, then the plug-ins' sections, such as allocation and its frontier. */
public final class AnalysesView extends SectionView {

  @Inject
  public AnalysesView(Composite parent, Session session) {
    super(parent, session, "analyses",
        excerpts -> Stream.concat(Stream.of("analyses"), excerpts.plugInIds().stream()).toList(),
        Computed::awaitsAnalyses);
  }
}
