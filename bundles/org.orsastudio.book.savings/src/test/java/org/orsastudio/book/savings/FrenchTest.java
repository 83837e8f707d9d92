package org.orsastudio.book.savings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.Parameter;

/** Whatever the report may print of a savings book has its French. */
class FrenchTest {

  @Test
  void figuresParametersAndKindsAreTranslated() {
    SavingsKind kind = new SavingsKind();
    Stream<String> labels =
        Stream.concat(kind.figures().stream(), SavingsFigure.TOTALS.stream().map(SavingsFigure::total))
        .map(figure -> figure.label().replaceFirst("\\d+", "{0}").replaceFirst("to \\d+", "to {1}"));
    // The report has the company's tax rate already.
    Stream<String> parameters = kind.parameters().stream()
        .filter(parameter -> Set.of(Parameter.Type.DRIVER, Parameter.Type.CONSTANT).contains(parameter.type())
            && !parameter.is(Parameter.Trait.SHARED)).map(parameter -> parameter.name().replace('_', ' '));
    assertThat(new French().phrases().keySet()).containsAll(Stream.concat(labels, parameters).toList())
        .contains(kind.help(), new KaplanMeierKind().help(), new SavingsSection().title());
  }
}
