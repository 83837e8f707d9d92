package org.orsastudio.report.section;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** What is needed to repeat the run: versions, the seed, the settings and the hash of each input. */
final class ManifestSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    return report.run().manifest().map(manifest -> blocks(report, manifest))
        .orElse(List.of(Paragraph.of(report.words().get("manifest.none"))));
  }

  private static List<Block> blocks(ReportContext report, RunContext.Manifest manifest) {
    Words words = report.words();
    OffsetDateTime started = manifest.started().atOffset(ZoneOffset.UTC);
    List<Row> facts = new ArrayList<>();
    BiConsumer<String, String> add =
        (key, value) -> facts.add(Row.of(Cell.of(words.get("manifest." + key), Tone.QUIET), Cell.of(value)));
    add.accept("product", manifest.product() + " · Java " + manifest.java());
    add.accept("started", words.get("manifest.time", words.date(started.toLocalDate()),
        started.toLocalTime().truncatedTo(ChronoUnit.MINUTES)));
    report.results().simulation().ifPresent(simulation -> add.accept("simulation",
        words.get("manifest.paths", report.numbers().fixed(simulation.paths(), 0), simulation.seed())));
    add.accept("settings", manifest.settings().isEmpty() ? words.get("manifest.no_setting")
        : words.list(manifest.settings()));
    if (!manifest.plugIns().isEmpty()) {
      add.accept("bundles", words.list(new TreeMap<>(manifest.plugIns()).entrySet().stream()
          .map(plugIn -> plugIn.getKey() + " " + plugIn.getValue()).toList()));
    }
    return List.of(new Table(List.of(Column.text("", 44), Column.text("", 130)), facts),
        new Table(List.of(Column.text(words.get("manifest.input"), 58), Column.text("SHA-256", 116)),
            new TreeMap<>(manifest.inputs()).entrySet().stream()
                .map(input -> Row.of(Cell.of(input.getKey()), Cell.of(input.getValue(), Tone.QUIET))).toList()),
        Paragraph.footnote(words.get("manifest.conventions")));
  }
}
