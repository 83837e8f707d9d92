package org.orsastudio.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.orsastudio.model.study.OrsaFile;

/**
 * A token or a comment of a parsed file, with what the formatter must know of it.
 *
 * @param element the innermost element that it belongs to
 * @param statement the part of a block, or the declaration, that it starts; null if it starts none
 * @param isClause whether it is a keyword of the block's own, such as {@code horizon}
 */
record Piece(
    String text, int start, boolean isComment, EObject element, @Nullable EObject statement, boolean isClause,
    boolean isInsideWord) {

  static List<Piece> in(OrsaFile file) {
    List<Piece> pieces = new ArrayList<>();
    Deque<EObject> blocks = new ArrayDeque<>(List.of(file));
    Set<EObject> begun = new HashSet<>();
    INode previous = null;
    for (ILeafNode leaf : NodeModelUtils.getNode(file).getRootNode().getLeafNodes()) {
      String text = leaf.getText();
      if (leaf.isHidden()) {
        if (text.startsWith("/")) {
          pieces.add(new Piece(text, leaf.getTotalOffset(), true, file, null, false, false));
        }
        continue;
      }
      EObject element = NodeModelUtils.findActualSemanticObjectFor(leaf);
      EObject block = blocks.element();
      EObject part = element;
      while (!part.equals(block) && !block.equals(part.eContainer())) {
        part = part.eContainer();
      }
      boolean isClause = element.equals(block) && leaf.getGrammarElement() instanceof Keyword && !isInWord(leaf);
      pieces.add(new Piece(text, leaf.getTotalOffset(), false, element,
          !part.equals(block) && begun.add(part) ? part : null, isClause,
          previous != null && previous.getParent().equals(leaf.getParent()) && isInWord(leaf)));
      if (text.equals("{")) {
        blocks.push(element);
      } else if (text.equals("}")) {
        blocks.pop();
      }
      previous = leaf;
    }
    return pieces;
  }

  /** Whether the leaf is part of a name or a date. */
  private static boolean isInWord(ILeafNode leaf) {
    return GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(leaf.getGrammarElement()));
  }

  int end() {
    return start + text.length();
  }

  boolean is(String signs) {
    return text.length() == 1 && signs.contains(text);
  }
}
