package org.orsastudio.explain.diff;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.orsastudio.dsl.load.PlainText;
import org.orsastudio.explain.StudyCopy;

/** The text of an input that a run has accepted, so that saving it in another encoding is no change. */
final class InputText {

  private InputText() {
  }

  /** Empty for a workbook or a picture. */
  static Optional<String> of(byte[] content) {
    int mark = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
    Charset unicode = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    String text;
    try {
      text = unicode.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    } catch (CharacterCodingException notUnicode) {
      text = new String(content, Charset.forName("windows-1252"));
    }
    return text.indexOf(0) < 0 ? Optional.of(text.replaceFirst("^\uFEFF", "")) : Optional.empty();
  }

  /** A study file that has a text, as the parser reads it. */
  static String ofStudy(StudyCopy copy, String file) {
    return new PlainText(of(requireNonNull(copy.files().get(file))).orElseThrow()).text();
  }

  /** Any file that is no study file, commentary, picture or report design is read as a table. */
  static InputChange.Sort sort(String file) {
    return file.toLowerCase(Locale.ROOT).matches(".*\\.(orsa|md|png|jpe?g|svg|rptdesign)")
        ? InputChange.Sort.FILE : InputChange.Sort.TABLE;
  }
}
