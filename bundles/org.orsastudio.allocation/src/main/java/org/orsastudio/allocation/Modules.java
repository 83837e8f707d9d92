package org.orsastudio.allocation;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.diagnostics.InputException;

/** Walks the assessed part of a capital tree, and names what capital is allocated to. */
public final class Modules {

  public static final Word UNASSIGNED = new Word("unassigned", "Not due to any holding or book");

  private Modules() {
  }

  public static List<CapitalNode> children(CapitalNode module) {
    return module.children().stream().filter(child -> child.notAssessedBecause().isEmpty()).toList();
  }

  /** A module, then those inside it. */
  public static Stream<CapitalNode> subtree(CapitalNode module) {
    return Stream.concat(Stream.of(module), children(module).stream().flatMap(Modules::subtree));
  }

  /** Such as {@code market.equity}. */
  public static String shortName(CapitalNode module) {
    return module.figure().replaceFirst("^scr\\.", "");
  }

  /** Such as {@code book.motor}. */
  public static String name(Segment segment) {
    return (segment.assetClass().isPresent() ? "holding." : "book.") + segment.name();
  }

  /** The root of the study's tree. */
  public static CapitalNode root(AnalysisContext context) {
    CapitalNode root = context.capitalTree();
    if (root.notAssessedBecause().isPresent()) {
      throw new InputException(context.location(), "the SCR is not assessed, so there is no capital to allocate");
    }
    return root;
  }
}
