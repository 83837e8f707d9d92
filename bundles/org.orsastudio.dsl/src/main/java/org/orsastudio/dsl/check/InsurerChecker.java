package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Component;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.Setting;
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

  private static final String TABLE_PARAMETER = "from";

  /** A component whose values are not yet checked. */
  private record Declared(String name, String title, String kind, Location location, Map<String, Slot> slots) {
  }

  private final StudyFiles files;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private final UniqueNames names;
  private final List<Declared> companies = new ArrayList<>();
  private final List<Declared> curves = new ArrayList<>();
  private final List<Declared> currencies = new ArrayList<>();
  private final List<Declared> holdings = new ArrayList<>();
  private final List<Declared> books = new ArrayList<>();

  InsurerChecker(StudyFiles files, Assumptions assumptions, Diagnostics diagnostics) {
    this.files = files;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    this.names = new UniqueNames(diagnostics);
  }

  /** Throws if a name or a kind is wrong, since every reference to it would then be reported too. */
  void declareAll() {
    Diagnostics fatal = new Diagnostics();
    declareCompany();
    for (Declaration declaration : files.all(Declaration.class)) {
      if (declaration instanceof Assumption assumption && names.claim(assumption)) {
        assumptions.declare(assumption.getName(), null, Nodes.location(assumption)).write(assumption.getValue());
      } else if (declaration instanceof Curve curve) {
        declare(curve, "curve", MarketParameters.CURVE, curves);
      } else if (declaration instanceof ForeignCurrency currency) {
        declare(currency, "currency", MarketParameters.FOREIGN_CURRENCY, currencies);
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

  private void declareCompany() {
    List<Company> blocks = files.all(Company.class);
    Location location = blocks.isEmpty() ? files.location() : Nodes.location(blocks.get(0));
    names.claim(Assumptions.COMPANY, location);
    Declared company = new Declared(Assumptions.COMPANY, Assumptions.COMPANY, Assumptions.COMPANY, location,
        slots(Assumptions.COMPANY, CompanyParameters.ALL, location));
    blocks.forEach(block -> write(block, company));
    companies.add(company);
  }

  private void declarePortfolio(Portfolio portfolio) {
    for (Holding holding : portfolio.getHoldings()) {
      List<Parameter> parameters = HoldingParameters.BY_KIND.get(holding.getKind());
      if (parameters == null) {
        throw new InputException(Nodes.location(holding), "unknown kind of holding '" + holding.getKind() + "'"
            + Spelling.hint(holding.getKind(), HoldingParameters.BY_KIND.keySet()));
      }
      declare(holding, holding.getKind(), parameters, holdings);
    }
    for (TargetWeight target : portfolio.getTargets()) {
      assumptions.slot(target.getHolding().getName() + "." + HoldingParameters.WEIGHT.name())
          .ifPresent(slot -> writeOnce(slot, target.getWeight(), Nodes.location(target)));
    }
  }

  private void declareBook(Book book) {
    Map<String, BookKind> kinds = files.catalog().books();
    BookKind kind = kinds.get(book.getKind());
    if (kind == null) {
      throw new InputException(Nodes.location(book, PortfolioPackage.Literals.BOOK__KIND),
          "no installed plug-in offers the kind of book '" + book.getKind() + "'"
          + Spelling.hint(book.getKind(), kinds.keySet()));
    }
    declare(book, kind.name(), kind.parameters(), books);
  }

  private void declare(Component component, String kind, List<Parameter> parameters, List<Declared> group) {
    if (names.claim(component)) {
      String name = component.getName();
      Location location = Nodes.nameLocation(component);
      Declared declared = new Declared(name, Objects.requireNonNullElse(component.getTitle(), name), kind, location,
          slots(name, parameters, location));
      write(component, declared);
      group.add(declared);
    }
  }

  private Map<String, Slot> slots(String owner, List<Parameter> parameters, Location location) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      slots.put(parameter.name(), assumptions.declare(owner + "." + parameter.name(), parameter, location));
    }
    return slots;
  }

  private void write(Component component, Declared declared) {
    if (component.getTable() != null) {
      Slot slot = declared.slots().get(TABLE_PARAMETER);
      if (slot == null) {
        diagnostics.error(Nodes.location(component.getTable()), declared.kind() + " is not read from a table");
      } else {
        slot.table = component.getTable();
        slot.location = Nodes.location(component.getTable());
      }
    }
    for (Setting setting : component.getSettings()) {
      Slot slot = declared.slots().get(setting.getName());
      if (slot == null) {
        diagnostics.error(Nodes.location(setting), declared.kind() + " has no parameter '" + setting.getName() + "'"
            + Spelling.hint(setting.getName(), declared.slots().keySet()));
      } else {
        writeOnce(slot, setting.getValue(), Nodes.location(setting));
      }
    }
  }

  private void writeOnce(Slot slot, Expression value, Location location) {
    if (slot.isWritten()) {
      diagnostics.error(location, slot.path + " is given twice; the first is at " + slot.location);
    } else {
      slot.write(value);
    }
  }

  /** Checks every value. Components are whole only if no error was added. */
  Insurer check() {
    Insurer insurer = new Insurer(check(companies).get(0), check(curves), check(currencies), check(holdings),
        check(books));
    assumptions.slots().stream().filter(slot -> slot.parameter == null)
        .forEach(slot -> diagnostics.check(() -> assumptions.resolve(slot)));
    return insurer;
  }

  private List<CheckedComponent> check(List<Declared> group) {
    List<CheckedComponent> checked = new ArrayList<>();
    for (Declared declared : group) {
      Map<String, Argument> arguments = new HashMap<>();
      declared.slots().forEach((name, slot) -> {
        if (!slot.isAbsent()) {
          diagnostics.check(() -> arguments.put(name, requireNonNull(assumptions.resolve(slot).argument())));
        }
      });
      checked.add(new CheckedComponent(
          declared.name(), declared.title(), declared.kind(), declared.location(), Map.copyOf(arguments)));
    }
    return List.copyOf(checked);
  }
}
