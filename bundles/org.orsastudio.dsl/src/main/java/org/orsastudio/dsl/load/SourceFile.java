package org.orsastudio.dsl.load;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Where the text of a resource came from. */
public final class SourceFile extends AdapterImpl {

  private final String name;
  private final Path folder;
  private final boolean shipped;
  /** For a text made by the program: the one place in the user's input that all of it stands for. */
  private final @Nullable Location origin;

  private SourceFile(String name, Path folder, boolean shipped, @Nullable Location origin) {
    this.name = name;
    this.folder = folder;
    this.shipped = shipped;
    this.origin = origin;
  }

  static SourceFile onDisk(Path file) {
    return new SourceFile(file.toString(), file.resolveSibling(""), false, null);
  }

  /** Decodes another text file that a study names, as its own files are decoded. */
  public static String decode(Path file, byte[] content) {
    return StudyText.decode(content, onDisk(file));
  }

  static SourceFile shipped(String regime) {
    return new SourceFile("regimes/" + regime + ".orsa", Path.of(""), true, null);
  }

  static SourceFile inLibrary(String file) {
    return new SourceFile(file, Path.of(""), true, null);
  }

  static SourceFile standingFor(Location origin) {
    return new SourceFile(origin.file(), Path.of(""), false, origin);
  }

  public static SourceFile of(EObject element) {
    return of(element.eResource());
  }

  static SourceFile of(Resource resource) {
    return (SourceFile) EcoreUtil.getExistingAdapter(resource, SourceFile.class);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return SourceFile.class.equals(type);
  }

  public String name() {
    return name;
  }

  /** Whether it came with a plug-in, and not from the user. */
  public boolean isShipped() {
    return shipped;
  }

  public Location at(int line, int column) {
    return origin == null ? new Location(name, line, column) : origin;
  }

  /** The place of an offset in this file's text, or of its end. */
  Location at(String text, int offset) {
    String before = text.substring(0, Math.min(offset, text.length()));
    int line = 1 + (int) before.chars().filter(character -> character == '\n').count();
    return at(line, before.length() - before.lastIndexOf('\n'));
  }

  /** The file that a path written here names. Either kind of slash will do, so that studies travel. */
  public Path resolve(String path, Location writtenAt) {
    try {
      return onDiskAs(folder.resolve(path.replace('\\', '/')).normalize());
    } catch (InvalidPathException invalid) {
      throw new InputException(writtenAt, "'" + path + "' is not a file name: " + invalid.getReason());
    }
  }

  /** The file that a path written in another file names; empty if no file could have that name. */
  public static Optional<Path> sibling(Path file, String path) {
    return new Diagnostics().attempt(() -> onDisk(file).resolve(path, Location.of(file.toString())));
  }

  /** A name's accents are composed in the text, but may not be on the disk, as in a folder that came from a Mac. */
  static Path onDiskAs(Path file) {
    if (Files.exists(file) || Normalizer.isNormalized(file.toString(), Normalizer.Form.NFD)) {
      return file;
    }
    Path found = Objects.requireNonNullElse(file.getRoot(), Path.of(""));
    for (Path name : file) {
      Path decomposed = found.resolve(Normalizer.normalize(name.toString(), Normalizer.Form.NFD));
      found = !Files.exists(found.resolve(name)) && Files.exists(decomposed) ? decomposed : found.resolve(name);
    }
    return found;
  }
}
