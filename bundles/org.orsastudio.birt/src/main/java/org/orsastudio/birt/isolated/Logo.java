package org.orsastudio.birt.isolated;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.orsastudio.birt.RefusedFileException;
import org.orsastudio.birt.content.UserFile;

/** Reads an insurer's logo. It is decoded and written anew, so that nothing but its pixels reaches the report. */
final class Logo {

  private static final double WIDEST_MM = 70;
  private static final double TALLEST_MM = 26;
  private static final long MOST_PIXELS = 16_000_000;

  private Logo() {
  }

  static Picture read(UserFile file) throws IOException {
    BufferedImage image = decode(file);
    double scale = Math.min(WIDEST_MM / image.getWidth(), TALLEST_MM / image.getHeight());
    return Picture.of(image, millimetres(image.getWidth() * scale), millimetres(image.getHeight() * scale));
  }

  private static double millimetres(double length) {
    return Math.ceil(length * 100) / 100;
  }

  private static BufferedImage decode(UserFile file) throws RefusedFileException {
    String cause = "a logo must be a PNG or JPEG picture";
    try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.content()))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader != null && Set.of("png", "jpeg").contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        reader.setInput(input);
        if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
          return reader.read(0);
        }
        cause = "a logo can have " + MOST_PIXELS / 1_000_000 + " million pixels at most";
      }
    } catch (IOException | RuntimeException damaged) {
      cause = "the logo cannot be read: " + damaged.getMessage();
    }
    throw new RefusedFileException(file.name(), 0, cause);
  }
}
