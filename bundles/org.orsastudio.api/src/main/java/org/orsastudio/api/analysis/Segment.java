package org.orsastudio.api.analysis;

import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.capital.AssetLine;

/** A holding or a book. Implemented by the product. */
public interface Segment {

  String name();

  /** The user's title, or else the name. */
  String title();

  /** Such as {@code equity} or {@code non_life}. */
  String kind();

  Arguments arguments();

  /** Empty for a book. */
  Optional<AssetLine.AssetClass> assetClass();

  /** What a book is to the regime; empty for a holding. */
  List<LineOfBusiness> lines();
}
