package org.orsastudio.ide.grammar;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Finds the grammar's elements that take exactly one token, so that a name is one choice and not fifty keywords. */
final class Terminals {

  private static final Map<AbstractElement, Set<String>> KNOWN = new ConcurrentHashMap<>();

  private Terminals() {
  }

  /** The sorts of token that a keyword or a rule call takes; none if it is made of several. */
  static Set<String> of(AbstractElement element) {
    return element instanceof Keyword || element instanceof RuleCall
        ? KNOWN.computeIfAbsent(element, Terminals::find) : Set.of();
  }

  private static Set<String> find(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return Set.of("'" + keyword.getValue() + "'");
    }
    if (element instanceof RuleCall call) {
      AbstractRule rule = call.getRule();
      if (rule instanceof TerminalRule) {
        return Set.of(rule.getName());
      }
      return GrammarUtil.isDatatypeRule(rule) ? once(rule.getAlternatives()) : Set.of();
    }
    if (element instanceof Alternatives alternatives) {
      List<Set<String>> each = alternatives.getElements().stream().map(Terminals::once).toList();
      return each.contains(Set.of()) ? Set.of() : each.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
    return Set.of();
  }

  private static Set<String> once(AbstractElement element) {
    return element.getCardinality() == null ? find(element) : Set.of();
  }
}
