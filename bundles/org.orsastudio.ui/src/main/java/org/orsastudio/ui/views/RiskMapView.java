package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.ui.study.Session;

/** The risks by likelihood and impact, and their register. */
public final class RiskMapView extends SectionView {

  @Inject
  public RiskMapView(Composite parent, Session session) {
    super(parent, session, "risks", excerpts -> List.of("risks"), computed -> false);
  }

  /** The map and what follows it come before the risk profile. */
  @Override
  List<Block> arrange(List<Block> blocks) {
    List<Block> arranged = new ArrayList<>(blocks);
    IntStream.range(1, blocks.size()).filter(index -> blocks.get(index) instanceof HeatMap).findFirst()
        .ifPresent(map -> Collections.rotate(arranged, blocks.get(map - 1) instanceof Heading ? 1 - map : -map));
    return arranged;
  }
}
