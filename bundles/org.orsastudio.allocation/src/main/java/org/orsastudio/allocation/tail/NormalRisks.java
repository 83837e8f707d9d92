package org.orsastudio.allocation.tail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.allocation.Modules;
import org.orsastudio.allocation.tree.Keys;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.math.Copula;
import org.orsastudio.math.CorrelationMatrix;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Streams;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** Charges of the capital tree, each taken as the quantile of a centred normal loss, under one correlation matrix. */
final class NormalRisks {

  /** A module, or else the segment that stands alone. */
  private record Risk(Word label, CapitalNode module, int segment) {
  }

  private final AnalysisContext context;
  private final List<Risk> risks = new ArrayList<>();
  private final CorrelationMatrix correlation;

  NormalRisks(AnalysisContext context, Table table) {
    this.context = context;
    Column names = table.columns().get(0);
    table.rows().forEach(row -> risks.add(risk(row.text(names), row.location(names))));
    List<String> order = table.rows().stream().map(row -> row.text(names)).toList();
    if (table.columns().size() != order.size() + 1) {
      throw new InputException(table.location(), "the matrix has " + order.size() + " rows but "
          + (table.columns().size() - 1) + " columns of correlations");
    }
    List<Column> columns = order.stream().map(name -> table.column(name)).toList();
    try {
      correlation = CorrelationMatrix.of(order, table.rows().stream()
          .map(row -> columns.stream().mapToDouble(row::number).toArray()).toArray(double[][]::new));
    } catch (IllegalArgumentException fault) {
      throw new InputException(table.location(), "this is no correlation matrix: " + fault.getMessage());
    }
  }

  /** A module by its path or the end of it, or else a holding or a book. */
  private Risk risk(String name, Location location) {
    CapitalNode root = Modules.root(context);
    List<CapitalNode> modules = Stream.<Predicate<CapitalNode>>of(
        module -> module.figure().equals(name) || Modules.shortName(module).equals(name),
        module -> module.figure().endsWith("." + name))
        .map(named -> Modules.subtree(root).filter(named).toList()).filter(found -> !found.isEmpty()).findFirst()
        .orElse(List.of());
    List<String> segments = context.segments().stream().map(Segment::name).toList();
    if (modules.size() > 1) {
      throw new InputException(location, "'" + name + "' may be "
          + modules.stream().map(Modules::shortName).collect(Collectors.joining(" or ")) + "; write which");
    }
    if (modules.isEmpty() && !segments.contains(name)) {
      throw new InputException(location, "'" + name + "' is not an assessed module, a holding or a book"
          + Spelling.hint(name,
              Stream.concat(Modules.subtree(root).map(Modules::shortName), segments.stream()).toList()));
    }
    Risk risk = modules.isEmpty()
        ? new Risk(new Word(name, context.segments().get(segments.indexOf(name)).title()), root, segments.indexOf(name))
        : new Risk(new Word(name, modules.get(0).label()), modules.get(0), -1);
    risks.stream().filter(other -> covers(other, risk) || covers(risk, other)).findFirst().ifPresent(other -> {
      throw new InputException(location, "'" + name + "' and '" + other.label().name() + "' count the same risk");
    });
    return risk;
  }

  private static boolean covers(Risk whole, Risk part) {
    return whole.segment() == part.segment() && Modules.subtree(whole.module()).anyMatch(part.module()::equals);
  }

  double[] charges(Capital capital) {
    Keys keys = new Keys(capital, context.segments().size());
    double[] charges = risks.stream().mapToDouble(
        risk -> risk.segment() < 0 ? keys.charge(risk.module()) : keys.standalone(risk.module(), risk.segment()))
        .toArray();
    for (int risk = 0; risk < charges.length; risk++) {
      if (!(charges[risk] >= 0)) {
        throw new InputException(context.location(), "the charge of '" + risks.get(risk).label().name() + "' is "
            + Unit.MONEY.format(charges[risk]) + " in that year, so it cannot be the quantile of a loss");
      }
    }
    return charges;
  }

  /** The modules that the charges come from. */
  List<String> figures() {
    return risks.stream().map(risk -> risk.module().figure()).distinct().toList();
  }

  /** The value at risk that the draws estimate. */
  double aggregate(double[] charges) {
    return correlation.aggregate(risk -> charges[risk]);
  }

  Losses draw(double[] charges, double level, int count, long seed) {
    double quantile = new RiskMeasure(false, level).ofStandardNormal();
    Copula copula = Copula.gaussian(correlation);
    RandomGenerator random = Streams.of(seed, 0, 0);
    double[] scores = new double[charges.length];
    double[][] values = new double[charges.length][count];
    for (int draw = 0; draw < count; draw++) {
      copula.draw(random, scores);
      for (int risk = 0; risk < scores.length; risk++) {
        values[risk][draw] = scores[risk] * charges[risk] / quantile;
      }
    }
    return new Losses(risks.stream().map(Risk::label).toList(), values, Optional.empty());
  }
}
