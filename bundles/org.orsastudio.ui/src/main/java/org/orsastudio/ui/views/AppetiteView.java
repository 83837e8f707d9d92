package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.ui.study.Session;

/** The verdict on each statement of the risk appetite. */
public final class AppetiteView extends SectionView {

  @Inject
  public AppetiteView(Composite parent, Session session) {
    super(parent, session, "appetite", excerpts -> List.of("appetite"),
        computed -> computed.awaitsSimulation() && computed.results().appetite().isPresent());
  }
}
