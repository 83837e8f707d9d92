package org.orsastudio.birt.isolated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts of a DOCX and the relations between them, in their zip. None leads outside the file. */
final class WordPackage {

  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
  private static final int EMU_PER_MM = 36_000;
  /** So that the same report is the same bytes. */
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String DRAWING = """
      <w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0" \
      xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" \
      xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" \
      xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><wp:extent %1$s/>\
      <wp:docPr id="%2$s" name="image%2$s" descr="%3$s"/><a:graphic>\
      <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>\
      <pic:cNvPr id="%2$s" name="image%2$s"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>\
      <a:blip r:embed="image%2$s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm>\
      <a:off x="0" y="0"/><a:ext %1$s/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>\
      </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""";

  private final Map<String, byte[]> parts = new LinkedHashMap<>();
  private final StringBuilder types = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private int pictures;

  /** Adds a part that the document refers to, by the name of its sort: styles, numbering, settings or footer. */
  void add(String sort, String xml) {
    addXml("word/" + sort + ".xml", WORD_TYPE + sort + "+xml", xml);
    relations.append(relation(sort, WordXml.RELATIONS + "/" + sort, sort + ".xml"));
  }

  /** Adds a picture, and returns the run that shows it. */
  String add(Picture picture, String description) {
    String name = "image" + ++pictures;
    parts.put("word/media/" + name + ".png", picture.png());
    relations.append(relation(name, WordXml.RELATIONS + "/image", "media/" + name + ".png"));
    return DRAWING.formatted("cx=\"" + Math.round(picture.widthMm() * EMU_PER_MM) + "\" cy=\""
        + Math.round(picture.heightMm() * EMU_PER_MM) + "\"", pictures,
        Design.escape(description).replace("\"", "&quot;"));
  }

  byte[] finish(String title, String document) throws IOException {
    addXml("word/document.xml", WORD_TYPE + "document.main+xml", document);
    addXml("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml", WordXml.HEAD
        + "<cp:coreProperties xmlns:cp=\"" + PACKAGE + "metadata/core-properties\""
        + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>" + Design.escape(title)
        + "</dc:title></cp:coreProperties>");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      write(zip, "[Content_Types].xml", (WordXml.HEAD + "<Types xmlns=\"" + PACKAGE + "content-types\">"
          + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
          + "<Default Extension=\"png\" ContentType=\"image/png\"/>" + types + "</Types>").getBytes(UTF_8));
      write(zip, "_rels/.rels", list(relation("document", WordXml.RELATIONS + "/officeDocument", "word/document.xml")
          + relation("core", PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
      write(zip, "word/_rels/document.xml.rels", list(relations.toString()));
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        write(zip, part.getKey(), part.getValue());
      }
    }
    return file.toByteArray();
  }

  private void addXml(String path, String type, String xml) {
    parts.put(path, xml.getBytes(UTF_8));
    types.append("<Override PartName=\"/").append(path).append("\" ContentType=\"").append(type).append("\"/>");
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
  }

  private static byte[] list(String relations) {
    return (WordXml.HEAD + "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + relations + "</Relationships>")
        .getBytes(UTF_8);
  }

  private static void write(ZipOutputStream zip, String path, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(NO_DATE);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
