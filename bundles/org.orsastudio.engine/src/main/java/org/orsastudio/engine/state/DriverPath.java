package org.orsastudio.engine.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;

/** Works out each year's drivers: the plan, then the scenario's stresses, then the actions that have fired. */
public final class DriverPath {

  private final Header header;
  private final List<Quantity> quantities;
  private final List<CheckedAction> actions;
  private final CheckedScenario scenario;
  private final Grid grid;
  /** For each driver, the stresses on it in the order written. */
  private final List<List<CheckedScenario.Shock>> shocks = new ArrayList<>();
  /** For each action, the last year in which its steps apply. */
  private final int[] lastYear;
  /** For each action and step, the amount that was read when it last fired. */
  private final double[][] amounts;
  private final List<ActionTaken> taken = new ArrayList<>();

  public DriverPath(CheckedStudy study, CheckedScenario scenario, Grid grid) {
    this.header = study.header();
    this.quantities = study.quantities();
    this.actions = study.actions();
    this.scenario = scenario;
    this.grid = grid;
    quantities.forEach(quantity -> shocks.add(new ArrayList<>()));
    scenario.shocks().forEach(shock -> shocks.get(shock.effect().driver()).add(shock));
    lastYear = new int[actions.size()];
    Arrays.fill(lastYear, -1);
    amounts = actions.stream().map(action -> new double[action.steps().size()]).toArray(double[][]::new);
  }

  /** A stress on an assumption reaches the drivers that refer to it, since those come later in the list. */
  public void evaluate(int year) {
    for (int driver = 0; driver < quantities.size(); driver++) {
      Quantity quantity = quantities.get(driver);
      double value = quantity.term().at(grid, year);
      Location lastChanged = quantity.location();
      for (CheckedScenario.Shock shock : shocks.get(driver)) {
        if (year >= shock.firstYear() && year <= shock.lastYear()) {
          value = shock.effect().apply(value, shock.amount().in(year));
          lastChanged = shock.effect().location();
        }
      }
      for (int action = 0; action < actions.size(); action++) {
        for (int step = 0; year <= lastYear[action] && step < amounts[action].length; step++) {
          Effect effect = actions.get(action).steps().get(step).effect();
          if (effect.driver() == driver) {
            value = effect.apply(value, amounts[action][step]);
            lastChanged = effect.location();
          }
        }
      }
      if (!quantity.range().contains(value)) {
        throw new InputException(lastChanged, quantity.refusal(value, " " + when(year)));
      }
      grid.setQuantity(driver, year, value);
    }
    for (int index = 0; index < actions.size(); index++) {
      CheckedAction action = actions.get(index);
      if (year <= lastYear[index]) {
        taken.add(new ActionTaken(action.name(), year, action.conditionText(),
            action.steps().stream().map(step -> step.effect().text()).toList()));
      }
    }
  }

  /** Tests each action's condition on a closed year. */
  public void decide(int year) {
    for (int index = 0; index < actions.size(); index++) {
      CheckedAction action = actions.get(index);
      if (action.condition().at(grid, year) != 0) {
        lastYear[index] = year + action.years();
        for (int step = 0; step < amounts[index].length; step++) {
          amounts[index][step] = action.steps().get(step).amount().at(grid, year);
        }
      }
    }
  }

  public List<ActionTaken> actionsTaken() {
    return List.copyOf(taken);
  }

  /** Places a fault in time, for a message. */
  public String when(int year) {
    return "in " + header.calendarYear(year) + " of '" + scenario.name() + "'";
  }
}
