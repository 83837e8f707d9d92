package org.orsastudio.ide.grammar;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.jspecify.annotations.Nullable;
import org.orsastudio.model.core.CorePackage;

/** One use of a grammar rule. Two uses are equal only if they are the same object. */
final class Call {

  /** An element of the grammar, reached within a call. */
  record Point(AbstractElement element, Call call) {

    /** The nearest point outwards, this one included, that gives a value to a feature. */
    Optional<Point> assigned() {
      return Stream.iterate(this, Objects::nonNull, point -> point.call.from)
          .filter(point -> GrammarUtil.containingAssignment(point.element) != null).findFirst();
    }

    String feature() {
      return GrammarUtil.containingAssignment(element).getFeature();
    }

    /** The point in the rule that makes the model element: fragments, words and enumerations make none. */
    Point inElement() {
      boolean makesElement = call.rule instanceof ParserRule rule && !rule.isFragment()
          && !GrammarUtil.isDatatypeRule(rule);
      return makesElement || call.from == null ? this : call.from.inElement();
    }

    /** The class of that element: that of the last action before the point, or else of the rule. */
    EClassifier type() {
      Point point = inElement();
      for (EObject part = point.element; part instanceof AbstractElement; part = part.eContainer()) {
        if (part.eContainer() instanceof Group group && group.getElements().get(0) instanceof Action action) {
          return action.getType().getClassifier();
        }
      }
      return point.call.rule.getType().getClassifier();
    }

    boolean prolongsValue(int position) {
      return inElement().call.start < position && type() instanceof EClass type
          && (CorePackage.Literals.EXPRESSION.isSuperTypeOf(type) || type.equals(CorePackage.Literals.TABLE_SOURCE))
          && !type.equals(CorePackage.Literals.FIT_LITERAL);
    }
  }

  final AbstractRule rule;
  /** Null for the file's own rule. */
  final @Nullable Point from;
  /** The number of tokens read before it. */
  final int start;
  final int depth;

  Call(AbstractRule rule, @Nullable Point from, int start) {
    this.rule = rule;
    this.from = from;
    this.start = start;
    depth = from == null ? 0 : from.call().depth + 1;
  }

  /** Whether the rule allows no space inside, as in a dotted name or a date. */
  boolean isUnbroken() {
    return rule instanceof ParserRule parsed && parsed.isDefinesHiddenTokens() && parsed.getHiddenTokens().isEmpty();
  }
}
