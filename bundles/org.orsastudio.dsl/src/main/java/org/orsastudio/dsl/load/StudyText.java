package org.orsastudio.dsl.load;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Decodes a study file and reads its language version, both before the parser sees it. */
final class StudyText {

  static final int LANGUAGE_VERSION = 1;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  /** Letters and signs whose bytes in UTF-8 would be nonsense in Windows-1252. */
  private static final Pattern SURELY_UTF_8 = Pattern.compile("[\u00A0-\u017F\u0300-\u036F\u2000-\u22FF\uFEFF]");
  private static final Pattern FIRST_LINE =
      Pattern.compile("(?s)(?:[\\s\\h]++|//[^\\n]*+|/\\*.*?\\*/)*+language[\\s\\h]+(\\d{1,9})\\b");

  private StudyText() {
  }

  /** As for tables: UTF-16 if it looks so, else UTF-8 if valid, else Windows-1252. A mixture is refused. */
  static String decode(byte[] content, SourceFile file) {
    Charset charset = unicode(content);
    CharBuffer decoded = CharBuffer.allocate(content.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(content), decoded, true);
    if (result.isError() && charset.equals(StandardCharsets.UTF_8)
        && !SURELY_UTF_8.matcher(new String(content, charset)).find()) {
      result = WINDOWS.newDecoder().decode(ByteBuffer.wrap(content), decoded.clear(), true);
    }
    String text = decoded.flip().toString().replaceFirst("^\uFEFF", "");
    if (result.isError() || text.indexOf(0) >= 0) {
      String before = text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
      throw new InputException(file.at(new PlainText(before).text(), Integer.MAX_VALUE),
          "this is not UTF-8 text; save the file with the encoding UTF-8");
    }
    return text;
  }

  /** A study starts with a Latin character, so that without a mark, one of its two bytes in UTF-16 is zero. */
  private static Charset unicode(byte[] content) {
    int mark = content.length < 2 ? 1 << 8 | 1 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
    if (mark == 0xFEFF || mark >> 8 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return mark == 0xFFFE || (mark & 0xFF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  /** A later version's file would otherwise fail with a misleading syntax error. */
  static void checkVersion(String text, SourceFile file) {
    Matcher line = FIRST_LINE.matcher(text);
    if (!line.lookingAt()) {
      throw new InputException(file.at(1, 1), "a study file starts with the line 'language " + LANGUAGE_VERSION + "'");
    }
    int version = Integer.parseInt(line.group(1));
    if (version < 1 || version > LANGUAGE_VERSION) {
      Location number = file.at(text, line.start(1));
      throw new InputException(number, "this file is in language " + version
          + ", but this release of ORSA Studio reads language " + LANGUAGE_VERSION);
    }
  }
}
