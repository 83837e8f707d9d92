package org.orsastudio.report.section;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordsTest {

  @Test
  void bothLanguagesHaveTheSamePhrasesAndPlaceholders() throws IOException {
    assertThat(placeholders("fr")).isNotEmpty().isEqualTo(placeholders("en"));
  }

  @Test
  void writesTheFirstOfTheMonthAsEachLanguageDoes() {
    LocalDate date = LocalDate.of(2025, 8, 1);
    assertThat(new Words(Locale.ENGLISH).date(date)).isEqualTo("1\u00A0August 2025");
    assertThat(new Words(Locale.FRENCH).date(date)).isEqualTo("1er\u00A0août 2025");
  }

  @Test
  void translatesTheEnginesTextOnlyIfItIsKnownWordForWord() {
    Words words = new Words(Locale.FRENCH);
    assertThat(words.phrase("240 monthly returns, 2002-01-31 to 2021-12-31"))
        .isEqualTo("240 rendements mensuels, du 31\u00A0janvier 2002 au 31\u00A0décembre 2021");
    assertThat(words.phrase("The 99.5% quantile of the one-year loss.")).startsWith("Le quantile à 99,5");
    assertThat(words.phrase("The 99% quantile of the one-year loss.")).startsWith("The 99% quantile");
  }

  private static Map<String, List<String>> placeholders(String language) throws IOException {
    Properties phrases = new Properties();
    try (InputStream input = Words.class.getResourceAsStream("words_" + language + ".properties")) {
      phrases.load(new InputStreamReader(input, UTF_8));
    }
    return phrases.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, key ->
        Pattern.compile("\\{\\d}").matcher(phrases.getProperty(key)).results().map(MatchResult::group).sorted()
            .toList()));
  }
}
