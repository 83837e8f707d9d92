package org.orsastudio.ide.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.grammar.Call.Point;

/**
 * All the ways in which the grammar can go on after some tokens. It runs the grammar itself as a non-deterministic
 * automaton, so it needs no change when the language grows. Immutable: one can be kept and tried with other tokens.
 */
public final class Reading {

  /** A bracket takes about eight calls, so this is deeper than the loader allows. */
  private static final int DEEPEST_CALL = 2_000;
  private static final AbstractRule FILE = Language.grammar().getRules().get(0);

  /** The tokens that one way has read, the last first. */
  private static final class Trail {
    private final @Nullable Trail earlier;
    private final Token token;
    private final Point point;
    private final int position;

    Trail(@Nullable Trail earlier, Token token, Point point, int position) {
      this.earlier = earlier;
      this.token = token;
      this.point = point;
      this.position = position;
    }
  }

  private record Way(Point point, @Nullable Trail trail) {
  }

  /** Entering an element, or leaving it. */
  private record Step(Point point, boolean entering) {
  }

  private final int position;
  private final List<Way> ways = new ArrayList<>();
  private boolean complete;

  private Reading(int position) {
    this.position = position;
  }

  public static Reading start() {
    Reading start = new Reading(0);
    start.explore(new Step(new Point(FILE.getAlternatives(), new Call(FILE, null, 0)), true), null, new HashSet<>());
    return start;
  }

  /** Null if the grammar does not allow the token here. */
  public @Nullable Reading then(Token token) {
    Reading next = new Reading(position + 1);
    Set<Step> seen = new HashSet<>();
    for (Way way : ways) {
      boolean apart = way.trail != null && way.trail.token.end() != token.start();
      if (Terminals.of(way.point.element()).contains(token.terminal()) && !(apart && isInsideWord(way))) {
        next.explore(new Step(way.point, false), new Trail(way.trail, token, way.point, position), seen);
      }
    }
    return next.ways.isEmpty() && !next.complete ? null : next;
  }

  /** Whether the file could end here. */
  public boolean isComplete() {
    return complete;
  }

  /** What may come after a space. */
  public List<Expectation> expectations() {
    return ways.stream().filter(way -> !isInsideWord(way)).map(way -> new Expectation(
        way.point.element() instanceof Keyword keyword ? keyword.getValue() : "", Terminals.of(way.point.element()),
        place(way.point, way.trail), way.point.prolongsValue(position))).toList();
  }

  private boolean isInsideWord(Way way) {
    return way.point.call().isUnbroken() && way.point.call().start < position;
  }

  /** Follows the grammar from a step up to each element that takes a token. */
  private void explore(Step first, @Nullable Trail trail, Set<Step> seen) {
    Deque<Step> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      Step step = waiting.remove();
      AbstractElement element = step.point.element();
      if (!seen.add(step)) {
        continue;
      }
      if (step.entering) {
        if (Terminals.of(element).isEmpty()) {
          enter(step.point, waiting);
        } else {
          ways.add(new Way(step.point, trail));
        }
      } else if (GrammarUtil.isMultipleCardinality(element)) {
        waiting.add(new Step(step.point, true));
      }
      if (!step.entering || GrammarUtil.isOptionalCardinality(element)) {
        pass(step.point, waiting);
      }
    }
  }

  private void enter(Point point, Deque<Step> waiting) {
    Consumer<AbstractElement> enter = inner -> waiting.add(new Step(new Point(inner, point.call()), true));
    AbstractElement element = point.element();
    if (element instanceof RuleCall call) {
      if (point.call().depth < DEEPEST_CALL) {
        waiting.add(
            new Step(new Point(call.getRule().getAlternatives(), new Call(call.getRule(), point, position)), true));
      }
    } else if (element instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(enter);
    } else if (element instanceof Group group) {
      enter.accept(group.getElements().get(0));
    } else if (element instanceof Assignment assignment) {
      enter.accept(assignment.getTerminal());
    } else if (element instanceof CrossReference link) {
      enter.accept(link.getTerminal());
    } else if (element instanceof EnumLiteralDeclaration literal) {
      enter.accept(literal.getLiteral());
    } else {
      waiting.add(new Step(point, false));
    }
  }

  /** Goes on to what follows an element. */
  private void pass(Point point, Deque<Step> waiting) {
    EObject container = point.element().eContainer();
    if (container instanceof Group group && group.getElements().size() > 1 + index(group, point)) {
      waiting.add(new Step(new Point(group.getElements().get(1 + index(group, point)), point.call()), true));
    } else if (container instanceof AbstractElement outer) {
      waiting.add(new Step(new Point(outer, point.call()), false));
    } else if (point.call().from != null) {
      waiting.add(new Step(point.call().from, false));
    } else {
      complete = true;
    }
  }

  private static int index(Group group, Point point) {
    return group.getElements().indexOf(point.element());
  }

  private static Optional<Place> place(Point point, @Nullable Trail trail) {
    return point.assigned().map(assigned -> {
      Call element = assigned.inElement().call();
      CrossReference link = EcoreUtil2.getContainerOfType(assigned.element(), CrossReference.class);
      return new Place(assigned.type().getName(), assigned.feature(),
          link == null ? "" : link.getType().getClassifier().getName(), feature -> text(element, feature, trail),
          element.from == null ? null : place(element.from, trail).orElse(null));
    });
  }

  /** What has been read for one feature of the element that a call makes. */
  private static String text(Call element, String feature, @Nullable Trail trail) {
    StringBuilder text = new StringBuilder();
    for (Trail read = trail; read != null && read.position >= element.start; read = read.earlier) {
      if (read.point.assigned()
          .filter(point -> point.inElement().call().equals(element) && point.feature().equals(feature)).isPresent()) {
        text.insert(0, read.token.text());
      }
    }
    return text.toString();
  }
}
