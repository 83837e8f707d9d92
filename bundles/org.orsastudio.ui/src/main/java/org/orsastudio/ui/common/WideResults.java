package org.orsastudio.ui.common;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Gives the results the whole window, or gives the rest back. */
public record WideResults(MWindow window, EModelService models) {

  private static final List<String> OTHER_STACKS = List.of("stack.files", "stack.outline", "editors", "stack.problems");

  public void toggle() {
    showOthers(!models.find(OTHER_STACKS.get(0), window).isVisible());
  }

  public void restore() {
    showOthers(true);
  }

  /** A column has no widget of its own, so hiding it would leave its stacks on screen. */
  private void showOthers(boolean visible) {
    for (String id : OTHER_STACKS) {
      MUIElement stack = models.find(id, window);
      stack.setVisible(visible);
      stack.getParent().setVisible(visible);
    }
  }
}
