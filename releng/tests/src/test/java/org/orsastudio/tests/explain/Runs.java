package org.orsastudio.tests.explain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.orsastudio.api.results.Results;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.CompiledStudy;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.explain.ExplainedFigure;
import org.orsastudio.explain.KeptInputs;
import org.orsastudio.explain.RunExplainer;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.diff.Comparison;
import org.orsastudio.tests.Plugins;

/** Writes studies and saves their runs, as {@code orsa run} does, without starting the product. */
public final class Runs {

  /** A solvency ratio of (cash + shares - payables) / (shock × shares): (1000 + 500 - 300) / 200 = 600%. */
  static final String INVESTOR = """
      language 1
      study "Investor" { valuation 2024-12-31 horizon 2 years currency EUR regime simple }
      curve flat { flat_rate = 0% per year }
      company {
        tax_rate = 0%
        payables = 300
      }
      portfolio assets {
        cash bank { value = 1000 }
        equity listed { value = 500  growth = 10% per year }
      }
      scenario crash { in 2025: listed.price falls 50% }
      regime simple {
        source law "Act 7 of 2020" status regulation
        module risk_margin : sum
        module scr : sum {
          module bscr : sum {
            module equity "Equity risk" : equity_fall {
              shock[listed] = 40% source law "Article 12"
            }
          }
        }
      }
      """;

  final Catalog catalog;
  private final Path folder;

  public Runs(Path folder, Object... plugins) {
    this.folder = folder;
    catalog = Plugins.catalog(plugins);
  }

  Path write(String name, String content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Plan compile(String study) {
    return new Engine(catalog).compile(write("study.orsa", study), List.of());
  }

  /** Runs a text as study.orsa, into a folder of that name. */
  public SavedResults save(String name, String study, String... settings) {
    return save(name, write("study.orsa", study), settings);
  }

  SavedResults save(String name, Path entry, String... settings) {
    CompiledStudy study = CompiledStudy.of(entry, List.of(settings), catalog);
    StudyResults results = study.plan().run(RunOptions.asDeclared().withPaths(0).withoutAnalyses());
    Path saved = write(name + "/results.json", Json.print(ResultsJson.of(results, Json.object(
        "product", "ORSA Studio 1", "study", entry, "settings", List.of(settings), "inputs",
            results.study().inputHashes()))));
    try {
      KeptInputs.write(saved.getParent(), entry, study.inputs());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return SavedResults.read(saved.getParent());
  }

  /** Leaves a run as the first release saved it. */
  static SavedResults withoutInputs(SavedResults run) throws IOException {
    Files.delete(run.folder().resolve(KeptInputs.FILE));
    return run;
  }

  ExplainedFigure explain(SavedResults run, String figure, String scenario, int year) {
    return RunExplainer.explain(run, figure, scenario, OptionalInt.of(year), catalog);
  }

  Comparison compare(SavedResults first, SavedResults second) {
    return Comparison.of(first, second, "solvency_ratio", Results.CENTRAL, catalog, RunOptions.Progress.NONE);
  }
}
