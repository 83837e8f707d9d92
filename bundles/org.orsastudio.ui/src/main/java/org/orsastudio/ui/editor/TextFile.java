package org.orsastudio.ui.editor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orsastudio.ui.common.Words;

/** A file being edited. Its encoding, byte order mark and line ends are kept, so saving changes the edits alone. */
final class TextFile {

  private static final long LARGEST = 8L << 20;
  private static final String MARK = "\uFEFF";
  private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.(pdf|html|docx|xlsx)");
  private static final List<Charset> ENCODINGS = List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE,
      StandardCharsets.UTF_8, Charset.forName("windows-1252"));

  private final Path path;
  private Charset encoding;
  private boolean marked;
  private String saved;

  private TextFile(Path path, Charset encoding, String content) {
    this.path = path;
    this.encoding = encoding;
    marked = content.startsWith(MARK);
    saved = marked ? content.substring(1) : content;
  }

  /** Empty for a file that is too large or is not plain text. */
  static Optional<TextFile> read(Path path) throws IOException {
    if (Files.size(path) > LARGEST || !Files.isRegularFile(path) || DOCUMENT.matcher(path.toString()).matches()) {
      return Optional.empty();
    }
    byte[] content = Files.readAllBytes(path);
    for (Charset encoding : ENCODINGS) {
      String text = new String(content, encoding);
      // almost any bytes pass for UTF-16
      boolean plausible = text.startsWith(MARK) || !encoding.name().startsWith("UTF-16");
      if (plausible && text.indexOf(0) < 0 && Arrays.equals(text.getBytes(encoding), content)) {
        return Optional.of(new TextFile(path, encoding, text));
      }
    }
    return Optional.empty();
  }

  Path path() {
    return path;
  }

  /** The text as last read or written. */
  String saved() {
    return saved;
  }

  /** What another program has put in the file since. One that is gone or unreadable counts as unchanged. */
  Optional<TextFile> changed() {
    try {
      return read(path).filter(now -> !now.saved.equals(saved));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  void adopt(TextFile newer) {
    encoding = newer.encoding;
    marked = newer.marked;
    saved = newer.saved;
  }

  /** In place, which keeps the file's links, owner and permissions. */
  void write(String text) throws IOException {
    if (!encoding.newEncoder().canEncode(text)) {
      throw new IOException(Words.get("cause.encoding", encoding));
    }
    Files.writeString(path, marked ? MARK + text : text, encoding);
    saved = text;
  }
}
