package org.orsastudio.engine.simulation;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.orsastudio.api.Driver;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.state.DriverPath;
import org.orsastudio.engine.state.Grid;

/** Writes the drivers that a simulation moves, before any action, in the layout that {@link ScenarioSet} reads. */
public final class ScenarioSetWriter {

  private ScenarioSetWriter() {
  }

  public static void write(SimulationPlan plan, RunOptions options, Writer writer) throws IOException {
    Model model = plan.model();
    CheckedStudy study = model.study();
    Grid grid = new Grid(model.horizon(), study.quantities().size(), 0);
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    plan.links().stream().map(Link::driver).distinct().forEach(driver -> {
      IntToDoubleFunction value = year -> grid.quantity(driver, year);
      Optional<CheckedComponent> owner = study.insurer().curves().stream()
          .filter(curve -> model.market().curve(curve.name()).nodeShifts().contains(new Driver(driver))).findFirst();
      if (owner.isEmpty()) {
        columns.put(study.quantities().get(driver).path(), value);
      } else {
        CurvePlan curve = model.market().curve(owner.get().name());
        int maturity = MarketParameters.NODES.get(curve.nodeShifts().indexOf(new Driver(driver)));
        Yearly planned = study.quantities().get(driver).central();
        columns.put(owner.get().name() + ".rate_" + maturity + "y",
            year -> curve.unstressed(year).zeroRate(maturity) + value.applyAsDouble(year) - planned.in(year));
      }
    });
    writer.write("path,year," + String.join(",", columns.keySet()) + "\n");
    DriverPath drivers = new DriverPath(study, model.central(), grid);
    PathDraws draws = new PathDraws(plan, plan.seed(options));
    for (int path = 1; path <= plan.paths(options); path++) {
      drivers.restart(draws.draw(path, PathDraws.ALL_RISKS));
      drivers.evaluate(0);
      for (int year = 1; year <= model.horizon(); year++) {
        drivers.evaluate(year);
        writer.write(path + "," + study.header().calendarYear(year));
        for (Map.Entry<String, IntToDoubleFunction> column : columns.entrySet()) {
          // Rates carry their sign, so that the reader need not guess whether a large one is a percentage.
          BigDecimal value = BigDecimal.valueOf(column.getValue().applyAsDouble(year));
          writer.write("," + (column.getKey().contains(".rate_") ? value.movePointRight(2).toPlainString() + "%"
              : value.toPlainString()));
        }
        writer.write('\n');
      }
    }
  }
}
