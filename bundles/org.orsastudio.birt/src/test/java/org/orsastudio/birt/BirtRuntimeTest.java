package org.orsastudio.birt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Branding;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.XyChart;

class BirtRuntimeTest {

  @Test
  void aChartWithOnlyAxesAndAThresholdIsAnError() {
    assertThatThrownBy(() -> typeset(chart(OptionalDouble.empty())))
        .isInstanceOf(IOException.class).hasMessage("the chart \"Ratio\" is blank");
  }

  @Test
  void aRowWithOneEmptyPlotIsAnError() {
    PlotRow row = new PlotRow(List.of(panel("Full", List.of(new PlotRow.Point(1, 2))), panel("Empty", List.of())));
    assertThatThrownBy(() -> typeset(row)).isInstanceOf(IOException.class).hasMessage("the chart \"Empty\" is blank");
  }

  @Test
  void aChartOfPointsIsBlankWithoutAnyAndNotWithOne() throws IOException {
    Function<List<PlotRow.Point>, XyChart> chart = points -> new XyChart("Frontier", new XyChart.Axis("Risk", false),
        new XyChart.Axis("Return", true), List.of(new XyChart.Series("Mixes", points, true)));
    assertThatThrownBy(() -> typeset(chart.apply(List.of()))).hasMessage("the chart \"Frontier\" is blank");
    assertThat(typeset(chart.apply(List.of(new PlotRow.Point(3, 0.1))))).contains("Return", "Mixes", "image/png");
  }

  @Test
  void aLightColourIsKeptBehindDarkTextAndDarkenedAsText() throws IOException {
    Document document = new Document("Synthetic", Locale.ENGLISH, "", new Branding("#FFFF00", "#000000",
        Optional.empty()), List.of(new Heading(Heading.Level.SECTION, "Heading"),
            new Table(List.of(Column.text("Head", 1)), List.of(Row.of(Cell.of("a"))))));
    assertThat(new String(BirtRuntime.INSTANCE.typeset(document, Set.of(Format.HTML)).get(Format.HTML), UTF_8))
        .contains("background-color: rgb(255, 255, 0)", " color: rgb(86, 86, 0)")
        .doesNotContain(" color: rgb(255, 255, ");
  }

  @Test
  void aBandIsShadedOnlyWhereItHasValues() throws IOException {
    List<OptionalDouble> line = Collections.nCopies(5, OptionalDouble.of(0));
    IntFunction<List<OptionalDouble>> edge = level -> IntStream.range(0, 5)
        .mapToObj(index -> index == 2 ? OptionalDouble.empty() : OptionalDouble.of(level)).toList();
    String html = typeset(new Chart("Fan", Chart.Layout.STACKED_COLUMNS, List.of("a", "b", "c", "d", "e"),
        List.of(new Series("Plan", Shape.MAIN_LINE, line)),
        List.of(new Chart.Band("All", edge.apply(-1), edge.apply(9))), false, OptionalDouble.empty(), List.of()));
    BufferedImage image = ImageIO.read(
        new ByteArrayInputStream(Base64.getDecoder().decode(html.replaceAll("(?s).*base64,([^\"]*).*", "$1"))));
    assertThat(IntStream.of(22, 50, 80).mapToObj(percent ->
        (image.getRGB(image.getWidth() * percent / 100, image.getHeight() * 2 / 5) & 0xFFFFFF) == 0xDCEAF6))
        .containsExactly(true, false, true);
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

  private static PlotRow.Panel panel(String title, List<PlotRow.Point> points) {
    return new PlotRow.Panel(title, points, false, OptionalDouble.of(2), OptionalDouble.empty());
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
