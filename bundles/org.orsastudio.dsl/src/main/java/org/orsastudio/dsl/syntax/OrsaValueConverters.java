package org.orsastudio.dsl.syntax;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into text, whole numbers and dates. */
public class OrsaValueConverters extends AbstractDeclarativeValueConverterService {

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> text() {
    return converter("text in double quotes",
        token -> token.substring(1, token.length() - 1).replace("\"\"", "\""),
        text -> '"' + text.replace("\"", "\"\"") + '"');
  }

  @ValueConverter(rule = "Whole")
  public IValueConverter<Integer> whole() {
    return converter("a whole number", Integer::valueOf, String::valueOf);
  }

  @ValueConverter(rule = "Date")
  public IValueConverter<LocalDate> date() {
    return converter("a date such as 2024-12-31", LocalDate::parse, LocalDate::toString);
  }

  private static <T> IValueConverter<T> converter(
      String expected, Function<String, T> read, Function<T, String> write) {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected T internalToValue(String token, INode node) {
        try {
          return read.apply(token);
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException malformed) {
          throw new ValueConverterException("'" + token + "' is not " + expected, node, null);
        }
      }

      @Override
      protected String internalToString(T value) {
        return write.apply(value);
      }
    };
  }
}
