package org.orsastudio.engine.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;

/**
 * Works out each year's drivers: the plan, then the path's departures, then the scenario's stresses, then the actions
 * that have fired.
 */
public final class DriverPath {

  /** One step of one action. */
  private record Trigger(int action, int step, Effect effect) {
  }

  private final Header header;
  private final Quantity[] quantities;
  private final List<CheckedAction> actions;
  private final CheckedScenario scenario;
  private final Grid grid;
  /** For each driver, what acts on it, in the order written. */
  private final CheckedScenario.Shock[][] shocks;
  private final Trigger[][] triggers;
  /** For each driver, those that its formula reads. */
  private final int[][] inputs;
  /** For each driver, whether it has left the plan so far. One whose inputs have not is not worked out again. */
  private final boolean[] departed;
  /** For each action, the last year in which its steps apply. */
  private final int[] lastYear;
  /** For each action and step, the amount that was read when it last fired. */
  private final double[][] amounts;
  private final BitSet applied = new BitSet();
  private Departures departures = Departures.NONE;

  public DriverPath(CheckedStudy study, CheckedScenario scenario, Grid grid) {
    this.header = study.header();
    this.quantities = study.quantities().toArray(Quantity[]::new);
    this.actions = study.actions();
    this.scenario = scenario;
    this.grid = grid;
    List<Trigger> steps = IntStream.range(0, actions.size()).boxed().flatMap(action ->
        IntStream.range(0, actions.get(action).steps().size())
            .mapToObj(step -> new Trigger(action, step, actions.get(action).steps().get(step).effect()))).toList();
    shocks = new CheckedScenario.Shock[quantities.length][0];
    triggers = new Trigger[quantities.length][0];
    // An analysis makes one of these for each trial, so the many drivers that nothing acts on must cost little.
    scenario.shocks().forEach(shock -> append(shocks, shock.effect().driver(), shock));
    steps.forEach(step -> append(triggers, step.effect().driver(), step));
    inputs = new int[quantities.length][0];
    for (int driver = 0; driver < quantities.length; driver++) {
      if (!quantities[driver].inputs().isEmpty()) {
        inputs[driver] = quantities[driver].inputs().stream().mapToInt(Integer::intValue).toArray();
      }
    }
    departed = new boolean[quantities.length];
    lastYear = new int[actions.size()];
    amounts = actions.stream().map(action -> new double[action.steps().size()]).toArray(double[][]::new);
  }

  private static <T> void append(T[][] byDriver, int driver, T item) {
    byDriver[driver] = Arrays.copyOf(byDriver[driver], byDriver[driver].length + 1);
    byDriver[driver][byDriver[driver].length - 1] = item;
  }

  /** Returns to the valuation date, for another path. */
  public void restart(Departures path) {
    departures = path;
    Arrays.fill(departed, false);
    Arrays.fill(lastYear, -1);
    applied.clear();
  }

  /** A stress on an assumption reaches the drivers that refer to it, since those come later in the list. */
  public void evaluate(int year) {
    for (int driver = 0; driver < quantities.length; driver++) {
      Quantity quantity = quantities[driver];
      double planned = quantity.central().in(year);
      double value = departures.apply(driver, year, readsDeparted(driver) ? quantity.term().at(grid, year) : planned);
      Location lastChanged = quantity.location();
      for (CheckedScenario.Shock shock : shocks[driver]) {
        if (year >= shock.firstYear() && year <= shock.lastYear()) {
          value = shock.effect().apply(value, shock.amount().in(year));
          lastChanged = shock.effect().location();
        }
      }
      for (Trigger trigger : triggers[driver]) {
        if (year <= lastYear[trigger.action()]) {
          value = trigger.effect().apply(value, amounts[trigger.action()][trigger.step()]);
          lastChanged = trigger.effect().location();
          applied.set(year * actions.size() + trigger.action());
        }
      }
      if (value != planned) {
        if (!quantity.range().contains(value)) {
          throw new InputException(lastChanged, quantity.refusal(value, " " + when(year)));
        }
        departed[driver] = true;
      }
      grid.setQuantity(driver, year, value);
    }
  }

  private boolean readsDeparted(int driver) {
    for (int input : inputs[driver]) {
      if (departed[input]) {
        return true;
      }
    }
    return false;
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
    return applied.stream().mapToObj(bit -> {
      CheckedAction action = actions.get(bit % actions.size());
      return new ActionTaken(action.name(), bit / actions.size(), action.conditionText(),
          action.steps().stream().map(step -> step.effect().text()).toList());
    }).toList();
  }

  /** Places a fault in time, for a message. */
  public String when(int year) {
    return "in " + header.calendarYear(year) + " of '" + scenario.name() + "'" + departures.label();
  }
}
