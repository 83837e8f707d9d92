package org.orsastudio.ui.editor;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file being edited. Its byte order mark and line ends are kept, and only UTF-8 is accepted. */
final class TextFile {

  private static final long LARGEST = 8L << 20;
  private static final String MARK = "\uFEFF";

  private final Path path;
  private String saved;
  private boolean marked;

  private TextFile(Path path, String content) {
    this.path = path;
    marked = content.startsWith(MARK);
    saved = withoutMark(content);
  }

  /** Empty for a file that is too large or is not UTF-8 text, which saving would damage. */
  static Optional<TextFile> read(Path path) throws IOException {
    if (Files.size(path) > LARGEST || !Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Files.readString(path)).filter(text -> text.indexOf(0) < 0)
          .map(text -> new TextFile(path, text));
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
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
    saved = newer.saved;
    marked = newer.marked;
  }

  /** In place, which keeps the file's links, owner and permissions. */
  void write(String text) throws IOException {
    Files.writeString(path, marked ? MARK + text : text);
    saved = text;
  }

  private static String withoutMark(String content) {
    return content.startsWith(MARK) ? content.substring(1) : content;
  }
}
