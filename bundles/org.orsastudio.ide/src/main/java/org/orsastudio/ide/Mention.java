package org.orsastudio.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.grammar.Place;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Named;

/**
 * A name as written in a parsed file.
 *
 * @param index its rank among the feature's values
 */
record Mention(EObject element, EStructuralFeature feature, int index, Span span, String text) {

  /** All the names of a file, in order. */
  static List<Mention> in(EObject file) {
    List<Mention> mentions = new ArrayList<>();
    file.eAllContents().forEachRemaining(element -> {
      for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
        if (feature instanceof EReference link ? !link.isContainment()
            : feature.getEType().equals(EcorePackage.Literals.ESTRING)) {
          add(element, feature, mentions);
        }
      }
    });
    mentions.sort(Comparator.comparingInt(mention -> mention.span().start()));
    return mentions;
  }

  private static void add(EObject element, EStructuralFeature feature, List<Mention> mentions) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    for (int index = 0; index < nodes.size(); index++) {
      INode node = nodes.get(index);
      String text = NodeModelUtils.getTokenText(node);
      if (!(node.getGrammarElement() instanceof Keyword) && !text.isEmpty() && new Token("", text, 0).isWord()) {
        mentions.add(new Mention(element, feature, index, span(node), text));
      }
    }
  }

  static Span span(INode node) {
    return new Span(node.getOffset(), node.getEndOffset());
  }

  Place place() {
    return Place.of(element, feature);
  }

  boolean isDeclaration() {
    return feature.equals(CorePackage.Literals.NAMED__NAME);
  }

  /** What Xtext links it to, if it is a cross-reference. */
  Optional<Named> linked() {
    Object value = feature instanceof EReference ? element.eGet(feature) : null;
    Object target = value instanceof List<?> list ? list.stream().skip(index).findFirst().orElse(null) : value;
    return target instanceof Named named && !named.eIsProxy() ? Optional.of(named) : Optional.empty();
  }

  /** One of the parts between its dots. */
  Span segment(int rank) {
    String[] parts = text.split("\\.", -1);
    int start = span.start() + Arrays.stream(parts, 0, rank).mapToInt(part -> part.length() + 1).sum();
    return new Span(start, start + parts[rank].length());
  }
}
