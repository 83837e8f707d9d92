package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.ui.study.Session;

/** The risks by likelihood and impact, and their register. */
public final class RiskMapView extends SectionView {

  @Inject
  public RiskMapView(Composite parent, Session session) {
    super(parent, session, "risks", excerpts -> List.of("risks"), computed -> false);
  }
}
