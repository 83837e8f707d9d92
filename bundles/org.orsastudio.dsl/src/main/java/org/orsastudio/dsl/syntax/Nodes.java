package org.orsastudio.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Named;

/** Finds where and how a model element is written. */
public final class Nodes {

  private Nodes() {
  }

  public static Location location(EObject element) {
    return location(element, NodeModelUtils.findActualNodeFor(element));
  }

  /** The place of a feature's last value, or of the element if it has none. */
  public static Location location(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? location(element) : location(element, nodes.get(nodes.size() - 1));
  }

  public static Location location(EObject element, INode node) {
    LineAndColumn place = NodeModelUtils.getLineAndColumn(node, node.getOffset());
    return SourceFile.of(element).at(place.getLine(), place.getColumn());
  }

  public static Location nameLocation(Named element) {
    return location(element, CorePackage.Literals.NAMED__NAME);
  }

  /** The text of each value given to a feature, which for a link needs no target. */
  public static List<String> texts(EObject element, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).stream().map(NodeModelUtils::getTokenText).toList();
  }

  /** The element as written, on one line and without comments. */
  public static String text(EObject element) {
    StringBuilder text = new StringBuilder();
    for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
      if (!leaf.isHidden()) {
        text.append(leaf.getText());
      } else if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
        text.append(' ');
      }
    }
    return text.toString().strip();
  }

  /** Refuses a clause written twice in one block: the parser would silently keep the last. */
  public static void checkWrittenOnce(EObject element, Diagnostics diagnostics) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (!feature.isMany() && texts(element, feature).size() > 1) {
        diagnostics.error(location(element, feature), "'" + feature.getName() + "' is given twice");
      }
    }
  }
}
