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

  private static final Pattern FIRST_LINE =
      Pattern.compile("(?s)(?:[\\s\\h]++|//[^\\n]*+|/\\*.*?\\*/)*+language[\\s\\h]+(\\d{1,9})\\b");

  private StudyText() {
  }

  /** UTF-8, or UTF-16 with a byte-order mark. Anything else would be a guess, which could garble a file name. */
  static String decode(byte[] content, SourceFile file) {
    int mark = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
    Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(content.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(content), decoded, true);
    String text = decoded.flip().toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    if (result.isError() || text.indexOf(0) >= 0) {
      String before = result.isError() ? text : text.substring(0, text.indexOf(0));
      throw new InputException(end(before, file), "this is not UTF-8 text; save the file with the encoding UTF-8");
    }
    checkVersion(text, file);
    return text;
  }

  /** A later version's file would otherwise fail with a misleading syntax error. */
  private static void checkVersion(String text, SourceFile file) {
    Matcher line = FIRST_LINE.matcher(text);
    if (!line.lookingAt()) {
      throw new InputException(file.at(1, 1), "a study file starts with the line 'language " + LANGUAGE_VERSION + "'");
    }
    int version = Integer.parseInt(line.group(1));
    if (version < 1 || version > LANGUAGE_VERSION) {
      throw new InputException(end(text.substring(0, line.start(1)), file), "this file is in language " + version
          + ", but this release of ORSA Studio reads language " + LANGUAGE_VERSION);
    }
  }

  private static Location end(String text, SourceFile file) {
    int line = 1 + (int) text.chars().filter(character -> character == '\n').count();
    return file.at(line, text.length() - text.lastIndexOf('\n'));
  }
}
