package org.orsastudio.dsl.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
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

  static SourceFile shipped(String regime) {
    return new SourceFile("regimes/" + regime + ".orsa", Path.of(""), true, null);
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

  /** The file that a path written here names. Either kind of slash will do, so that studies travel. */
  public Path resolve(String path, Location writtenAt) {
    try {
      return folder.resolve(path.replace('\\', '/')).normalize();
    } catch (InvalidPathException invalid) {
      throw new InputException(writtenAt, "'" + path + "' is not a file name: " + invalid.getReason());
    }
  }
}
