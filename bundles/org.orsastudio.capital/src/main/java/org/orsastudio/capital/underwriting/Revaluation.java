package org.orsastudio.capital.underwriting;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Business;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Responder;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Scope;
import org.osgi.service.component.annotations.Component;

/**
 * A risk assessed by revaluing books under shocked assumptions. Each row of its tables is one shock, and the worst row
 * gives the charge. A book that would gain from a shock counts as unmoved by it.
 */
@Component(service = RiskModuleKind.class)
public final class Revaluation extends Calculator {

  private static final Parameter ALSO = Parameter.choice("also", "A second sort of business that it assesses.",
      Scope.BUSINESS.choices().toArray(String[]::new)).optional();

  /** A shock that tells a book with several lines which of them it is meant for. */
  private record Scoped(TabledShock shock, Predicate<LineOfBusiness> scope) implements AssumptionShock {

    @Override
    public double apply(Sensitivity sensitivity, double value, int yearsAhead) {
      return shock.apply(sensitivity, value, yearsAhead);
    }

    @Override
    public Optional<Formula> explain(Workings workings, Sensitivity sensitivity, Formula value, int yearsAhead) {
      return Optional.of(shock.formula(workings, sensitivity, value, yearsAhead));
    }

    @Override
    public boolean reaches(LineOfBusiness line) {
      return scope.test(line);
    }
  }

  public Revaluation() {
    super("revaluation", "the worst, over its shocks, of the sum over books of max(0, rise in net best estimate)",
        Stream.concat(Stream.of(Scope.BUSINESS, ALSO, Scope.ONLY, Scope.EXCEPT), TabledShock.PARAMETERS.stream())
            .toArray(Parameter[]::new));
  }

  @Override
  public Assessment compile(ModuleContext context) {
    Predicate<LineOfBusiness> scope = scope(context.parameters());
    Map<String, TabledShock> shocks = TabledShock.read(context.parameters(), context.location());
    Set<Integer> seen = new HashSet<>();
    // One revaluation covers all of a book's lines that are in scope.
    List<LineOfBusiness> books = context.responders().stream()
        .filter(book -> scope.test(book.line())
            && shocks.values().stream().anyMatch(shock -> book.sensitivities().stream().anyMatch(shock::moves)))
        .map(Responder::line).filter(line -> seen.add(line.book())).toList();
    if (books.isEmpty()) {
      return notAssessed("no book is exposed to it");
    }
    warnOfBooksLeftOut(context, scope);
    List<AssumptionShock> alternatives =
        shocks.values().stream().<AssumptionShock>map(shock -> new Scoped(shock, scope)).toList();
    List<Figure> details = shocks.size() == 1 ? List.of() : shocks.keySet().stream()
        .map(name -> context.define(name, "Shock: " + name, "sum over books of max(0, rise in net best estimate)"))
            .toList();
    Basis basis = context.basis();
    explain(context, alternatives, books, details);
    return assessed(position -> {
      Loss worst = Loss.NONE;
      for (int index = 0; index < alternatives.size(); index++) {
        Loss loss = Loss.NONE;
        for (LineOfBusiness book : books) {
          loss = loss.plus(position.lossUnder(alternatives.get(index), book).floored());
        }
        if (!details.isEmpty()) {
          position.set(details.get(index), basis.of(loss));
        }
        worst = index == 0 || loss.isWorseThan(worst) ? loss : worst;
      }
      return basis.of(worst);
    });
  }

  private static void explain(
      ModuleContext context, List<AssumptionShock> shocks, List<LineOfBusiness> books, List<Figure> details) {
    IntFunction<Function<ModuleWorkings, Formula>> loss = shock ->
        workings -> Formulas.sum(workings, books, book -> workings.lossUnder(shocks.get(shock), book).max(0));
    IntStream.range(0, details.size()).forEach(shock -> context.explain(details.get(shock), loss.apply(shock)));
    context.explain(details.isEmpty() ? loss.apply(0) : workings -> {
      List<Loss> losses = shocks.stream().map(shock -> books.stream()
          .map(book -> workings.year().lossUnder(shock, book).floored()).reduce(Loss.NONE, Loss::plus)).toList();
      Formula worst = workings.figure(details.get(IntStream.range(0, losses.size())
          .reduce((best, next) -> losses.get(next).isWorseThan(losses.get(best)) ? next : best).orElseThrow()));
      Formula largest = details.stream().map(workings::figure).reduce(Formula::max).orElseThrow();
      return worst.value() == largest.value()
          ? largest : worst.because("this shock is the worst one net of profit sharing", largest);
    });
  }

  /** Beside books that respond, a life book that cannot would pass for assessed. */
  private static void warnOfBooksLeftOut(ModuleContext context, Predicate<LineOfBusiness> scope) {
    context.exposures(Exposure.BEST_ESTIMATE).stream().map(Exposure::line)
        .filter(line -> line.business().isLife() && scope.test(line)
            && context.responders().stream().noneMatch(book -> book.line().book() == line.book()))
        .forEach(line -> context.warn(line.location(), "this book cannot be revalued under shocks, so the underwriting"
            + " risk calculated for the other books leaves it out; enter that risk for all of them"));
  }

  private static Predicate<LineOfBusiness> scope(RegimeParameters parameters) {
    Scope first = Scope.of(parameters);
    return !parameters.has(ALSO) ? first : first.or(
        new Scope(Business.valueOf(parameters.text(ALSO).toUpperCase(Locale.ROOT)), first.only(), first.except()));
  }
}
