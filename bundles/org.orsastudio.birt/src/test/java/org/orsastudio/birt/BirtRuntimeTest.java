package org.orsastudio.birt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;

class BirtRuntimeTest {

  @Test
  void aChartWithOnlyAxesAndAThresholdIsAnError() {
    assertThatThrownBy(() -> typeset(chart(OptionalDouble.empty())))
        .isInstanceOf(IOException.class).hasMessage("the chart \"Ratio\" is blank");
  }

  @Test
  void aSinglePointIsNotBlank() throws IOException {
    assertThat(typeset(chart(OptionalDouble.of(0)))).contains("src=\"data:image/png;base64,");
  }

  @Test
  void aDesignThatBirtRejectsIsAnError() {
    Table table = new Table(List.of(Column.text("a", -1), Column.text("b", 2)), List.of(Row.of(Cell.of("c"))));
    assertThatThrownBy(() -> typeset(table))
        .isInstanceOf(IOException.class).hasMessageStartingWith("the report could not be rendered");
  }

  @Test
  void leavesTheCallersClassLoaderInPlace() throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    assertThat(typeset(Paragraph.of("a < b"))).contains("a &lt; b");
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @Test
  void findsItsFolderWhetherOrNotTheLocationIsEscaped(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("a b%20c#d"));
    assertThat(BundleFolder.toPath(folder.toUri().toURL())).isEqualTo(folder);
    assertThat(BundleFolder.toPath(new URL("file", "", folder + "/"))).isEqualTo(folder);
  }

  private static Chart chart(OptionalDouble value) {
    return new Chart("Ratio", List.of("2024", "2025"),
        List.of(new Series("Plan", Shape.MAIN_LINE, List.of(OptionalDouble.empty(), value))), true,
        OptionalDouble.of(1), List.of());
  }

  private static String typeset(Block block) throws IOException {
    Document document = new Document("Synthetic", Locale.ENGLISH, "", List.of(block));
    return new String(BirtRuntime.INSTANCE.typeset(document, Set.of(Format.HTML)).get(Format.HTML), UTF_8);
  }
}
