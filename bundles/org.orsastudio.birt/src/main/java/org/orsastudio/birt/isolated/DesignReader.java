package org.orsastudio.birt.isolated;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.RefusedFileException;
import org.orsastudio.birt.content.DataSet;
import org.orsastudio.birt.content.UserDesign;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Checks a user's design against {@link DesignRules} and writes it anew, line for line, so that BIRT reads only what
 * was checked. Its data sources and data sets are left out, and the product's take their place.
 */
final class DesignReader extends DefaultHandler {

  private static final int DEEPEST = 100;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\d_ -]*");
  /** A data set's own work on its rows, which would be lost with it. */
  private static final Set<String> DATA_WORK = Set.of("filter", "computedColumns", "parameters", "sortHints");

  /** An element that is open, with the property that it holds or is part of; empty if it is none. */
  private record Open(String tag, String property, StringBuilder text) {
  }

  private final List<DataSet> data;
  private final StringBuilder xml = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private int line = 1;
  /** How many of the open elements are being left out. */
  private int skipped;

  private DesignReader(List<DataSet> data) {
    this.data = data;
  }

  static String read(UserDesign design) throws IOException {
    DesignReader reader = new DesignReader(design.data());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(design.file().content()), reader);
    } catch (SAXParseException fault) {
      throw new RefusedFileException(
          design.file().name(), Math.max(0, fault.getLineNumber()), String.valueOf(fault.getMessage()));
    } catch (SAXException | IOException fault) {
      throw new RefusedFileException(design.file().name(), 0, "it is not a BIRT design: " + fault.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's parser can refuse a DTD", e);
    }
    return reader.xml.toString();
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String local, String tag, Attributes attributes) throws SAXException {
    String name = Objects.requireNonNullElse(attributes.getValue("name"), "");
    Open parent = open.peek();
    require(parent != null || tag.equals("report"), "it is not a BIRT design, which starts with <report>");
    require(open.size() < DEEPEST, "elements are nested more than " + DEEPEST + " deep");
    require(!tag.equals("method"), "a design cannot hold a script");
    if (parent != null && (skipped > 0 || Set.of("data-sources", "data-sets").contains(tag)
        || (tag.equals("property") && name.equals("iconFile")))) {
      skip(tag, name, parent);
      return;
    }
    boolean holder = DesignRules.PROPERTY_TAGS.contains(tag);
    require(holder || DesignRules.ELEMENTS.contains(tag), "a design cannot hold <" + tag + ">");
    String property = !holder || parent == null ? "" : name.isEmpty() ? parent.property() : name;
    require(!holder || DesignRules.allows(property), "a design cannot hold the property '" + property + "'");
    require(parent == null || DesignRules.nests(parent.tag(), tag, !name.isEmpty()), "<" + tag + "> is out of place");
    open.push(new Open(tag, property, new StringBuilder()));
    for (; locator != null && line < locator.getLineNumber(); line++) {
      xml.append('\n');
    }
    xml.append('<').append(tag);
    for (int index = 0; index < attributes.getLength(); index++) {
      attribute(attributes.getQName(index), attributes.getValue(index));
    }
    xml.append('>').append(parent == null ? DesignData.declare(data) : "");
  }

  private void skip(String tag, String name, Open parent) throws SAXException {
    List<String> names = data.stream().map(DataSet::name).toList();
    require(!parent.tag().equals("data-sets") || names.contains(name),
        "there is no data set '" + name + "'; a design is given " + String.join(", ", names));
    require(!DATA_WORK.contains(parent.property()),
        "a data set cannot have its own '" + parent.property() + "'; filter, sort and compute in the table");
    skipped++;
    open.push(new Open(tag, name, new StringBuilder()));
  }

  private void attribute(String name, String value) throws SAXException {
    require(switch (name) {
      case "name", "id" -> NAME.matcher(value).matches();
      case "type" -> value.equals("javascript");
      case "version" -> value.matches("3\\.2\\.[2-9]\\d");
      case "xmlns" -> value.equals("http://www.eclipse.org/birt/2005/design");
      default -> false;
    }, "a design cannot hold " + name + "=\"" + value + "\"");
    xml.append(' ').append(name).append("=\"").append(value).append('"');
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    open.getFirst().text().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String tag) throws SAXException {
    Open closed = open.pop();
    if (skipped > 0) {
      skipped--;
      return;
    }
    String text = closed.text().toString();
    if (!closed.property().isEmpty() && !text.isBlank()) {
      try {
        xml.append(Design.escape(DesignRules.value(closed.property(), text)).replace("\n", "&#10;"));
      } catch (IllegalArgumentException refused) {
        throw new SAXParseException(refused.getMessage(), locator, refused);
      }
    }
    xml.append("</").append(tag).append('>');
  }

  private void require(boolean allowed, String cause) throws SAXException {
    if (!allowed) {
      throw new SAXParseException(cause, locator);
    }
  }
}
