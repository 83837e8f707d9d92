package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Component;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.core.FitLiteral;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.portfolio.Book;
import org.orsastudio.model.portfolio.Curve;
import org.orsastudio.model.portfolio.ForeignCurrency;
import org.orsastudio.model.portfolio.Holding;
import org.orsastudio.model.portfolio.Portfolio;
import org.orsastudio.model.portfolio.PortfolioPackage;
import org.orsastudio.model.portfolio.TargetWeight;
import org.orsastudio.model.study.Assumption;
import org.orsastudio.model.study.Company;

/** Declares a slot for every assumption and parameter, and later gathers their checked values into components. */
final class InsurerChecker {

  private final StudyFiles files;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private final UniqueNames names;
  private final Declared company;
  private final List<Declared> curves = new ArrayList<>();
  private final List<Declared> currencies = new ArrayList<>();
  private final List<Declared> holdings = new ArrayList<>();
  private final List<Declared> books = new ArrayList<>();

  InsurerChecker(StudyFiles files, Assumptions assumptions, Diagnostics diagnostics) {
    this.files = files;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    this.names = new UniqueNames(diagnostics);
    List<Company> blocks = files.all(Company.class);
    Location location = blocks.isEmpty() ? files.location() : Nodes.location(blocks.get(0));
    names.claim(Assumptions.COMPANY, location);
    company = new Declared(Assumptions.COMPANY, Assumptions.COMPANY, Assumptions.COMPANY, CompanyParameters.ALL,
        location, assumptions, diagnostics);
    blocks.forEach(company::write);
  }

  /** Throws if a name or a kind is wrong, since every reference to it would then be reported too. */
  void declareAll() {
    Diagnostics fatal = new Diagnostics();
    for (Declaration declaration : files.all(Declaration.class)) {
      if (declaration instanceof Assumption assumption && names.claim(assumption)) {
        if (assumption.getValue() instanceof FitLiteral fit) {
          fatal.check(() -> declareFit(assumption, fit));
        } else {
          assumptions.declare(assumption.getName(), null, Nodes.location(assumption)).write(assumption.getValue());
        }
      } else if (declaration instanceof Curve curve) {
        declare(curve, "curve", MarketParameters.CURVE).ifPresent(curves::add);
      } else if (declaration instanceof ForeignCurrency currency) {
        declare(currency, "currency", MarketParameters.FOREIGN_CURRENCY).ifPresent(currencies::add);
      } else if (declaration instanceof Portfolio portfolio) {
        fatal.check(() -> declarePortfolio(portfolio));
      } else if (declaration instanceof Book book) {
        fatal.check(() -> declareBook(book));
      }
    }
    List<Portfolio> portfolios = files.all(Portfolio.class);
    if (portfolios.size() != 1 || portfolios.get(0).getHoldings().isEmpty()) {
      fatal.error(portfolios.isEmpty() ? files.location() : Nodes.location(portfolios.get(portfolios.size() - 1)),
          "a study has exactly one portfolio, with at least one holding");
    }
    diagnostics.addAll(fatal.all());
    if (fatal.hasErrors()) {
      diagnostics.throwIfErrors();
    }
  }

  private void declarePortfolio(Portfolio portfolio) {
    for (Holding holding : portfolio.getHoldings()) {
      List<Parameter> parameters = HoldingParameters.BY_KIND.get(holding.getKind());
      if (parameters == null) {
        throw new InputException(Nodes.location(holding), "unknown kind of holding '" + holding.getKind() + "'"
            + Spelling.hint(holding.getKind(), HoldingParameters.BY_KIND.keySet()));
      }
      declare(holding, holding.getKind(), parameters).ifPresent(holdings::add);
    }
    for (TargetWeight target : portfolio.getTargets()) {
      holdings.stream().filter(holding -> holding.name().equals(target.getHolding().getName()))
          .forEach(
              holding -> holding.write(HoldingParameters.WEIGHT.name(), target.getWeight(), Nodes.location(target)));
    }
  }

  private void declareBook(Book book) {
    BookKind kind = installed(
        files.catalog().books(), book.getKind(), "book", Nodes.location(book, PortfolioPackage.Literals.BOOK__KIND));
    declare(book, kind.name(), kind.parameters()).ifPresent(books::add);
  }

  private void declareFit(Assumption assumption, FitLiteral fit) {
    ModelKind kind = installed(files.catalog().models(), fit.getKind(), "model",
        Nodes.location(fit, CorePackage.Literals.FIT_LITERAL__KIND));
    Declared declared = declared(assumption, kind.name(), FittedModel.parameters(kind));
    declared.write(FittedModel.DATA, fit.getData(), Nodes.location(fit.getData()));
    declared.write(fit);
    assumptions.declare(new FittedModel(declared, kind, assumptions.header().currency()));
  }

  /** The kind of a given name, among those that plug-ins offer. */
  static <T> T installed(Map<String, T> kinds, String name, String sort, Location location) {
    T kind = kinds.get(name);
    if (kind == null) {
      throw new InputException(location,
          "no installed plug-in offers the kind of " + sort + " '" + name + "'" + Spelling.hint(name, kinds.keySet()));
    }
    return kind;
  }

  private Optional<Declared> declare(Component component, String kind, List<Parameter> parameters) {
    if (!names.claim(component)) {
      return Optional.empty();
    }
    Declared declared = declared(component, kind, parameters);
    declared.write(component);
    return Optional.of(declared);
  }

  private Declared declared(Named element, String kind, List<Parameter> parameters) {
    return new Declared(element.getName(), Objects.requireNonNullElse(element.getTitle(), element.getName()), kind,
        parameters, Nodes.nameLocation(element), assumptions, diagnostics);
  }

  /** Checks every value. Components are whole only if no error was added. */
  Insurer check() {
    Insurer insurer = new Insurer(company.check(), check(curves), check(currencies), check(holdings), check(books));
    assumptions.slots().stream().filter(slot -> slot.parameter == null)
        .forEach(slot -> diagnostics.check(() -> assumptions.resolve(slot)));
    return insurer;
  }

  private static List<CheckedComponent> check(List<Declared> group) {
    return group.stream().map(Declared::check).toList();
  }
}
