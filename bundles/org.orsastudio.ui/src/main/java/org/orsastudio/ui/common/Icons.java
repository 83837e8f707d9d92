package org.orsastudio.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The images of the folder {@code icons}, by name. */
public final class Icons {

  private Icons() {
  }

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg"));
  }

  /** Shared, and disposed of with the display. */
  public static Image get(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(uri(name)) == null) {
      images.put(uri(name), descriptor(name));
    }
    return images.get(uri(name));
  }

  /** The name of the icon for a file. */
  public static String of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Files.isDirectory(file)) {
      return "folder";
    }
    return name.endsWith(".orsa") ? "source" : name.endsWith(".csv") || name.endsWith(".xlsx") ? "table" : "file";
  }

  /** As the application model names it. */
  public static String uri(String name) {
    return "platform:/plugin/org.orsastudio.ui/icons/" + name + ".svg";
  }
}
