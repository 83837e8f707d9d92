package org.orsastudio.tables;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** The XML parts of a workbook, with a bound on how far they may inflate. */
final class WorkbookArchive implements Closeable {

  private static final int DEEPEST_ELEMENT = 100;

  private final ZipFile archive;
  private final Location location;
  // The JDK's own parser: a service look-up would depend on the class loader, which differs under OSGi.
  private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
  private long inflated;

  /** Called at the start of each element of a part. */
  interface ElementHandler {
    void start(XMLStreamReader element) throws XMLStreamException;
  }

  private WorkbookArchive(ZipFile archive, Location location) {
    this.archive = archive;
    this.location = location;
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml.setProperty("jdk.xml.maxElementDepth", DEEPEST_ELEMENT);
  }

  static boolean isArchive(byte[] content) {
    return TextDecoder.startsWith(content, 'P', 'K', 3, 4);
  }

  /** Goes through a private temporary file, since ZipInputStream cannot read what streaming writers produce. */
  static WorkbookArchive open(byte[] content, Location location) throws IOException {
    Path copy = temporaryCopy(content);
    try {
      return new WorkbookArchive(new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE), location);
    } catch (IOException damaged) {
      Files.deleteIfExists(copy);
      throw damaged;
    }
  }

  boolean has(String part) {
    return archive.getEntry(part) != null;
  }

  void read(String part, ElementHandler handler) throws IOException, XMLStreamException {
    ZipEntry entry = archive.getEntry(part);
    if (entry == null) {
      throw new ZipException("no part " + part);
    }
    try (InputStream stream = new Bounded(archive.getInputStream(entry))) {
      XMLStreamReader reader = xml.createXMLStreamReader(stream);
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamReader.START_ELEMENT) {
          handler.start(reader);
        }
      }
    }
  }

  /** The value of an attribute in any namespace; empty if there is none. */
  static String attribute(XMLStreamReader element, String name) {
    String value = element.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  private static Path temporaryCopy(byte[] content) {
    try {
      return Files.write(Files.createTempFile("orsa", ".xlsx"), content);
    } catch (IOException noRoom) {
      throw new UncheckedIOException("cannot write to the temporary folder to open a workbook", noRoom);
    }
  }

  /** Counts the bytes that come out, as the sizes that an archive declares may be false. */
  private final class Bounded extends FilterInputStream {

    Bounded(InputStream stream) {
      super(stream);
    }

    @Override
    public int read() throws IOException {
      count(1);
      return super.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count(Math.max(read, 0));
      return read;
    }

    private void count(int bytes) {
      inflated += bytes;
      if (inflated > Limits.INFLATED_BYTES) {
        throw new InputException(location, "the workbook unpacks to more than the limit of " + Limits.INFLATED_MB
            + " MB; save the sheet in a file of its own");
      }
    }
  }
}
