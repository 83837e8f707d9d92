package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.engine.results.Json;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.reserving.TriangleReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code orsa reserve}. */
@Command(name = "reserve", description = "Estimate outstanding claims from a triangle.")
final class ReserveCommand extends TableCommand {

  private static final String CHAIN_LADDER = "chain-ladder";

  private final Terminal terminal;

  @Option(names = "--method", paramLabel = "NAME", description = "chain-ladder (the default).")
  String method = CHAIN_LADDER;

  @Option(names = "--incremental", description = "The amounts are each period's payments, not their running total.")
  boolean incremental;

  ReserveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  void run() {
    requireAmong("method", method, List.of(CHAIN_LADDER));
    Triangle triangle = TriangleReader.read(table(), incremental);
    ChainLadder result = ChainLadder.of(triangle);
    terminal.show(result.warnings());
    terminal.print(() -> json(triangle, result), () -> text(triangle, result));
  }

  private JsonObject json(Triangle triangle, ChainLadder result) {
    return Json.object(
        "method", method,
        "total", Json.object("latest", sum(triangle, triangle::latest), "ultimate", sum(triangle, result::ultimate),
            "reserve", result.totalReserve()),
        "origins", IntStream.range(0, triangle.originCount()).mapToObj(origin -> Json.object(
            "origin", triangle.origin(origin), "latest", triangle.latest(origin), "ultimate", result.ultimate(origin),
            "reserve", result.reserve(origin))).toList(),
        "factors", Arrays.stream(result.factors()).boxed().toList(),
        "warnings", result.warnings());
  }

  private static String text(Triangle triangle, ChainLadder result) {
    TextTable origins = new TextTable().row("Origin", "Latest", "Ultimate", "Reserve");
    for (int origin = 0; origin < triangle.originCount(); origin++) {
      origins.row(triangle.origin(origin),
          amounts(triangle.latest(origin), result.ultimate(origin), result.reserve(origin)));
    }
    origins.row(
        "Total", amounts(sum(triangle, triangle::latest), sum(triangle, result::ultimate), result.totalReserve()));
    TextTable steps = new TextTable().row("Development", "Factor");
    double[] factors = result.factors();
    for (int step = 0; step < factors.length; step++) {
      steps.row((step + 1) + " to " + (step + 2), TextTable.amount(factors[step], 6));
    }
    return origins + "\n" + steps;
  }

  private static List<String> amounts(double... values) {
    return Arrays.stream(values).mapToObj(value -> TextTable.amount(value, 2)).toList();
  }

  private static double sum(Triangle triangle, IntToDoubleFunction byOrigin) {
    return IntStream.range(0, triangle.originCount()).mapToDouble(byOrigin).sum();
  }
}
