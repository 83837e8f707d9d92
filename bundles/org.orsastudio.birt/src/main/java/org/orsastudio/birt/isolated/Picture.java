package org.orsastudio.birt.isolated;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A PNG, with its size on the page. */
@SuppressWarnings("ArrayRecordComponent") // it is handed on and never compared
record Picture(byte[] png, double widthMm, double heightMm) {

  static Picture of(BufferedImage image, double widthMm, double heightMm) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", output);
    }
    return new Picture(png.toByteArray(), widthMm, heightMm);
  }
}
