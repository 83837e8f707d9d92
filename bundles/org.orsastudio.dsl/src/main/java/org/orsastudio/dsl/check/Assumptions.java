package org.orsastudio.dsl.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;

/**
 * The study's assumptions and parameters by path. Each is checked when first asked for, after those that it refers to,
 * so the list of quantities comes out in an order fit for evaluation.
 */
final class Assumptions implements Names, Term.Frame {

  static final String COMPANY = "company";

  /** Each reads every path, so a flood of unknown names would take time as its square. */
  private static final int MOST_HINTS = 100;

  /** A checked slot: its value in an expression, and for all but some assumptions its value as an argument. */
  record Resolved(Value value, @Nullable Argument argument) {
  }

  private final Header header;
  private final ExpressionChecker expressions;
  private final SlotChecker checker;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Map<String, FittedModel> models = new LinkedHashMap<>();
  private final Map<Slot, Resolved> resolved = new HashMap<>();
  private final Map<Slot, InputException> refused = new HashMap<>();
  private final Deque<Slot> inProgress = new ArrayDeque<>();
  private final List<Quantity> quantities = new ArrayList<>();
  /** For a slot that a value fixed at the valuation date rests on, the path of that value. */
  private final Map<Slot, String> fixes = new HashMap<>();
  private int hints;

  Assumptions(Header header, Diagnostics diagnostics) {
    this.header = header;
    this.expressions = new ExpressionChecker(this, header, diagnostics);
    this.checker = new SlotChecker(expressions, this, header);
  }

  Slot declare(String path, @Nullable Parameter parameter, Location location) {
    Slot slot = new Slot(path, parameter, location);
    slots.put(path, slot);
    return slot;
  }

  /** The company's parameters also answer to their bare names, unless the user has taken the name. */
  Optional<Slot> slot(String path) {
    return Optional.ofNullable(slots.getOrDefault(path, slots.get(COMPANY + "." + path)));
  }

  Collection<Slot> slots() {
    return slots.values();
  }

  @Override
  public Optional<Value> find(String path, Location usedAt) {
    String[] parts = path.split("\\.", 2);
    FittedModel model = models.get(parts[0]);
    if (model != null) {
      return Optional.of(model.value(parts.length > 1 ? parts[1] : "", usedAt));
    }
    return slot(path).map(slot -> use(slot, usedAt).value());
  }

  void declare(FittedModel model) {
    models.put(model.name(), model);
  }

  Optional<FittedModel> model(String name) {
    return Optional.ofNullable(models.get(name));
  }

  Collection<FittedModel> models() {
    return models.values();
  }

  Header header() {
    return header;
  }

  Resolved use(Slot slot, Location usedAt) {
    if (slot.isAbsent()) {
      throw new InputException(usedAt, slot.path + " has no value in this study");
    }
    slot.used = true;
    if (!inProgress.isEmpty()) {
      inProgress.getLast().references.add(slot);
    }
    return resolve(slot);
  }

  Resolved resolve(Slot slot) {
    if (inProgress.contains(slot)) {
      String cycle = inProgress.stream().dropWhile(link -> !link.equals(slot)).map(link -> link.path + " -> ")
          .collect(Collectors.joining());
      throw new InputException(slot.location, "a value depends on itself: " + cycle + slot.path);
    }
    InputException earlier = refused.get(slot);
    if (earlier != null) {
      throw earlier;
    }
    Resolved result = resolved.get(slot);
    if (result == null) {
      inProgress.addLast(slot);
      try {
        result = checker.check(slot);
      } catch (InputException refusal) {
        refused.put(slot, refusal);
        throw refusal;
      } finally {
        inProgress.removeLast();
      }
      resolved.put(slot, result);
      if (slot.parameter != null && slot.parameter.type() == Parameter.Type.CONSTANT) {
        markFixed(slot, slot.path);
      }
    }
    return result;
  }

  /** Checks a regime's number, which may refer to the study's assumptions but is no driver itself. */
  Argument.Numeric constant(String path, Parameter parameter, Expression expression) {
    Slot slot = new Slot(path, parameter, Nodes.location(expression));
    slot.write(expression);
    inProgress.addLast(slot);
    try {
      Argument.Numeric constant = checker.constant(slot, parameter);
      markFixed(slot, path);
      return constant;
    } finally {
      inProgress.removeLast();
    }
  }

  private void markFixed(Slot slot, String fixedPath) {
    if (fixes.putIfAbsent(slot, fixedPath) == null) {
      slot.references.forEach(reference -> markFixed(reference, fixedPath));
    }
  }

  /** The fixed value that rests on a slot, if any. A stress on the slot would never reach it. */
  Optional<String> fixedValueRestingOn(Slot slot) {
    return Optional.ofNullable(fixes.get(slot));
  }

  int add(Quantity quantity) {
    quantities.add(quantity);
    return quantities.size() - 1;
  }

  Yearly central(Term term) {
    return new Yearly(header.horizon(), year -> term.at(this, year));
  }

  Yearly finite(Term term, Location location) {
    Yearly values = central(term);
    if (!IntStream.rangeClosed(0, header.horizon()).allMatch(year -> Double.isFinite(values.in(year)))) {
      throw new InputException(location, "this is undefined");
    }
    return values;
  }

  /** The quantities that a slot's expression reads. */
  Set<Integer> inputs(Slot slot) {
    Set<Integer> inputs = new TreeSet<>();
    for (Slot reference : slot.references) {
      Resolved found = resolved.get(reference);
      if (found != null && found.argument() instanceof Argument.Numeric numeric) {
        inputs.add(numeric.index());
        // A distribution passes on its coefficient of variation, whose term is that of its own expression.
        numeric.variation().ifPresent(variation -> inputs.addAll(numeric.quantity().inputs()));
      }
    }
    return Collections.unmodifiableSet(inputs);
  }

  List<Quantity> quantities() {
    return List.copyOf(quantities);
  }

  ExpressionChecker expressions() {
    return expressions;
  }

  /** Every path, bare company parameters included. */
  List<String> paths() {
    return slots.keySet().stream()
        .map(path -> path.startsWith(COMPANY + ".") ? path.substring(COMPANY.length() + 1) : path).toList();
  }

  @Override
  public String hint(String path) {
    if (++hints > MOST_HINTS) {
      return "";
    }
    List<String> members = slots.values().stream()
        .filter(slot -> slot.parameter != null && slot.parameter.type() == Parameter.Type.DRIVER && !slot.isAbsent())
        .map(slot -> slot.path).filter(member -> member.startsWith(path.split("\\.", 2)[0] + ".")).toList();
    boolean near = Spelling.nearest(path, paths()).isPresent();
    return near || members.isEmpty()
        ? Spelling.hint(path, near ? paths() : List.of()) : "; the drivers there are " + String.join(", ", members);
  }

  @Override
  public double quantity(int index, int year) {
    return quantities.get(index).central().in(year);
  }

  @Override
  public double figure(int index, int year) {
    throw new IllegalStateException("an assumption cannot refer to a figure");
  }
}
