package org.orsastudio.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.FitLiteral;
import org.orsastudio.model.core.TableSource;
import org.orsastudio.model.regime.Grid;

/** Lists a file's declarations, with their named parts and their settings. */
final class Outliner {

  private static final int LONGEST_DETAIL = 80;

  private final Document document;

  private Outliner(Document document) {
    this.document = document;
  }

  static List<OutlineItem> of(Document document) {
    return Parsed.mended(document).map(new Outliner(document)::parts).orElse(List.of());
  }

  /** The word that opens an element. */
  static String keyword(EObject element) {
    return firstLeaf(element).getText();
  }

  private static INode firstLeaf(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return NodeModelUtils.findLeafNodeAtOffset(node, node.getOffset());
  }

  private List<OutlineItem> parts(EObject element) {
    return element.eContents().stream().flatMap(part -> part instanceof FitLiteral ? parts(part).stream()
        : part instanceof Expression || part instanceof TableSource || part instanceof Grid ? Stream.empty()
        : Stream.of(item(part))).sorted(Comparator.comparingInt(item -> item.span().start())).toList();
  }

  private OutlineItem item(EObject element) {
    Span whole = document.typed(Mention.span(NodeModelUtils.findActualNodeFor(element)));
    Optional<INode> name = Stream.of("name", "path", "risk").flatMap(feature -> nodes(element, feature)).findFirst();
    Span selected = document.typed(Mention.span(name.orElseGet(() -> firstLeaf(element))));
    if (name.isEmpty() && !(element instanceof Declaration)) {
      return new OutlineItem(abridged(Nodes.text(element)), "", "", whole, selected, List.of());
    }
    String keyword = keyword(element);
    String detail = Stream.of("title", "value", "kind").flatMap(feature -> nodes(element, feature)).findFirst()
        .map(NodeModelUtils::getTokenText).map(Outliner::unquoted).orElse("");
    return new OutlineItem(
        name.map(NodeModelUtils::getTokenText).map(Outliner::unquoted).filter(text -> !text.isBlank())
        .orElse(keyword), name.isPresent() && selected.start() == whole.start() ? "" : keyword, abridged(detail), whole,
        selected, parts(element));
  }

  private static Stream<INode> nodes(EObject element, String feature) {
    return Stream.ofNullable(element.eClass().getEStructuralFeature(feature))
        .flatMap(found -> NodeModelUtils.findNodesForFeature(element, found).stream());
  }

  private static String unquoted(String text) {
    return text.matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text;
  }

  private static String abridged(String text) {
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "…" : text;
  }
}
