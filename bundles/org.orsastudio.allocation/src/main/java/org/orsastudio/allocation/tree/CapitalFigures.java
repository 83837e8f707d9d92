package org.orsastudio.allocation.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;

/** Publishes one method's allocation: {@code euler.market}, {@code euler.book.motor} and the like. */
final class CapitalFigures {

  private final Figures figures;
  private final Allocation allocation;
  private final Method method;
  private final List<Group> segments;

  CapitalFigures(Figures figures, Allocation allocation, List<Group> segments) {
    this.figures = figures;
    this.allocation = allocation;
    this.method = allocation.method();
    this.segments = segments;
  }

  private String name(String end) {
    return method.word() + "." + end;
  }

  private String name(CapitalNode module) {
    return name(Modules.shortName(module));
  }

  private FigureDefinition define(String name, String title, String formula) {
    return new FigureDefinition(name, method.label() + " capital: " + title, Measure.BALANCE, formula);
  }

  void setModules() {
    Allocation.Split root = allocation.splits().get(0);
    figures.set(define(name(root.module()), root.module().label(), root.module().figure()), root.capital(),
        workings -> workings.figure(root.module().figure(), figures.year()));
    for (Allocation.Split split : allocation.splits()) {
      List<String> labels = split.children().stream().map(CapitalNode::label).toList();
      for (int index = 0; index < labels.size(); index++) {
        int child = index;
        figures.set(define(name(split.children().get(child)), labels.get(child), shareInWords(split)),
            split.share(child), workings -> share(workings, split, labels, child));
      }
    }
  }

  private String shareInWords(Allocation.Split split) {
    return "the capital allocated to " + split.module().figure() + " × its key / the sum of the keys, a key being "
        + method.key();
  }

  private Formula share(AnalysisWorkings workings, Allocation.Split split, List<String> labels, int part) {
    if (split.isUnassigned()) {
      return workings.number(0).because("the keys add up to 0");
    }
    Formula sum = workings.sum(IntStream.range(0, labels.size()).filter(index -> split.keys()[index] != 0)
        .mapToObj(index -> key(workings, split, labels.get(index), index)).toList());
    return figures.formula(workings, name(split.module())).times(key(workings, split, labels.get(part), part))
        .over(workings.step("Sum of the keys", Unit.MONEY, sum));
  }

  private Formula key(AnalysisWorkings workings, Allocation.Split split, String label, int part) {
    Stream<CapitalNode> read = split.children().isEmpty() ? Stream.of(split.module())
        : method == Method.PROPORTIONAL ? Stream.of(split.children().get(part))
        : Stream.concat(Stream.of(split.module()), split.children().stream());
    return workings.computed("Key of " + label, Unit.MONEY, split.keys()[part], method.key(),
        read.map(module -> workings.figure(module.figure(), figures.year())).toList());
  }

  /** Each holding's and book's capital, its part of each module, and what is left. */
  void setSegments() {
    List<String> titles = segments.stream().map(Group::title).toList();
    double[] totals = allocation.bySegment();
    for (int index = 0; index < segments.size(); index++) {
      int segment = index;
      List<String> parts = new ArrayList<>();
      for (Allocation.Split leaf : allocation.leaves()) {
        if (leaf.keys()[segment] != 0) {
          String part = name(segments.get(segment).name() + "." + Modules.shortName(leaf.module()));
          parts.add(part);
          figures.set(define(part, titles.get(segment) + ", " + leaf.module().label(), shareInWords(leaf)),
              leaf.share(segment), workings -> share(workings, leaf, titles, segment));
        }
      }
      figures.set(define(name(segments.get(segment).name()), titles.get(segment), "sum of its parts of the modules"),
          totals[segment], workings -> sum(workings, parts.stream()));
    }
    List<Allocation.Split> left = allocation.unassigned();
    figures.set(define(name(Modules.UNASSIGNED.name()), Modules.UNASSIGNED.label(),
        "sum of the modules that no holding or book bears on"),
        left.stream().mapToDouble(Allocation.Split::capital).sum(),
        workings -> sum(workings, left.stream().map(split -> name(split.module()))));
  }

  private Formula sum(AnalysisWorkings workings, Stream<String> names) {
    return workings.sum(names.map(name -> figures.formula(workings, name)).toList());
  }

  /** To be called after {@link #setSegments}. */
  void setGroup(Group group) {
    IntFunction<String> part = segment -> name(segments.get(segment).name());
    figures.set(define(name(group.name()), group.title(), "sum over holdings and books of its share × their capital"),
        group.sum(segment -> figures.get(part.apply(segment))), workings -> weighted(workings, figures, group, part));
  }

  static Formula weighted(AnalysisWorkings workings, Figures figures, Group group, IntFunction<String> part) {
    return workings.sum(group.members().mapToObj(segment -> {
      Formula whole = figures.formula(workings, part.apply(segment));
      return group.product().map(product -> product.weight().apply(workings, segment).times(whole)).orElse(whole);
    }).toList());
  }
}
