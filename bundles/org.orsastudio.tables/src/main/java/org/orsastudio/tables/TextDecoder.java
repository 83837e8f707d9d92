package org.orsastudio.tables;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Turns bytes into text: by the byte-order mark, else the option, else as UTF-8 if valid, else as Windows-1252. */
final class TextDecoder {

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextDecoder() {
  }

  static String decode(byte[] content, String file, TableOptions options) {
    Location location = Location.of(file);
    if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(location,
          "this is an old .xls workbook or one with a password; save it as .xlsx or CSV, without a password");
    }
    Optional<Charset> known = marked(content)
        .or(() -> options.setting("encoding").map(Charset::forName))
        .or(() -> unmarkedUtf16(content));
    Optional<String> decoded = known.isPresent()
        ? strictly(content, known.get())
        : strictly(content, StandardCharsets.UTF_8).or(() -> strictly(content, Charset.forName("windows-1252")));
    String text = decoded.filter(characters -> characters.indexOf(0) < 0).orElseThrow(() -> new InputException(location,
        "the file is neither an XLSX workbook nor text in " + known.map(Charset::name).orElse("UTF-8 or Windows-1252")
            + "; if it is text, set the option encoding"));
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  static boolean startsWith(byte[] content, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= content.length || Byte.toUnsignedInt(content[i]) != signature[i]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<Charset> marked(byte[] content) {
    if (startsWith(content, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    boolean utf16 = startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF);
    return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
  }

  /** In UTF-16, every other byte of Latin text is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] content) {
    if (content.length < 4 || (content[0] == 0) != (content[2] == 0) || (content[1] == 0) != (content[3] == 0)
        || (content[0] == 0) == (content[1] == 0)) {
      return Optional.empty();
    }
    return Optional.of(content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static Optional<String> strictly(byte[] content, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(content)).toString());
    } catch (CharacterCodingException notThatEncoding) {
      return Optional.empty();
    }
  }
}
