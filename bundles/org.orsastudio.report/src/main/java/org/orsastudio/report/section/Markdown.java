package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Table;

/** Turns CommonMark, with tables, into blocks. HTML is text like any other, and nothing is linked or fetched. */
final class Markdown {

  private static final Parser PARSER = Parser.builder().extensions(List.of(TablesExtension.create()))
      .enabledBlockTypes(Set.of(org.commonmark.node.Heading.class, ListBlock.class, BlockQuote.class,
          FencedCodeBlock.class, IndentedCodeBlock.class, ThematicBreak.class)).build();
  /** Deeper lists would leave no room for their text. */
  private static final int DEEPEST = 4;

  private final List<Block> blocks = new ArrayList<>();
  /** What the next paragraph is: the first of an item takes its bullet or number. */
  private RichText.Form form = RichText.Form.PARAGRAPH;
  private int number;

  private Markdown() {
  }

  static List<Block> blocks(String markdown) {
    Markdown reader = new Markdown();
    reader.add(PARSER.parse(markdown), 0);
    return reader.blocks;
  }

  private void add(Node node, int depth) {
    if (node instanceof org.commonmark.node.Heading) {
      blocks.add(new Heading(Heading.Level.TOPIC, plain(node)));
    } else if (node instanceof org.commonmark.node.Paragraph) {
      List<RichText.Span> spans = new ArrayList<>();
      collect(node, false, false, spans);
      boolean item = form != RichText.Form.PARAGRAPH;
      blocks.add(new RichText(!item && node.getParent() instanceof BlockQuote ? RichText.Form.QUOTE : form,
          Math.min(DEEPEST, item ? depth - 1 : depth), form == RichText.Form.NUMBERED ? number : 0, spans));
      form = RichText.Form.PARAGRAPH;
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new Listing(code.getLiteral().stripTrailing()));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new Listing(code.getLiteral().stripTrailing()));
    } else if (node instanceof TableBlock) {
      table(node);
    } else if (node instanceof ListBlock) {
      int next = node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : 0;
      for (Node item : children(node)) {
        form = node instanceof OrderedList ? RichText.Form.NUMBERED : RichText.Form.BULLET;
        number = next++;
        add(item, depth + 1);
        form = RichText.Form.PARAGRAPH;
      }
    } else {
      children(node).forEach(child -> add(child, depth));
    }
  }

  private void table(Node table) {
    List<List<Node>> lines =
        children(table).stream().flatMap(part -> children(part).stream()).map(Markdown::children).toList();
    List<List<String>> cells = lines.stream().map(line -> line.stream().map(Markdown::plain).toList()).toList();
    blocks.addAll(FreeTable.of(cells.get(0), cells.stream().skip(1)
        .map(line -> Table.Row.of(line.stream().map(Table.Cell::of).toArray(Table.Cell[]::new))).toList(),
        column -> ((TableCell) lines.get(0).get(column)).getAlignment() == TableCell.Alignment.RIGHT));
  }

  private static void collect(Node node, boolean bold, boolean italic, List<RichText.Span> spans) {
    Consumer<String> add = text -> spans.add(new RichText.Span(text, bold, italic));
    if (node instanceof Text text) {
      add.accept(text.getLiteral());
    } else if (node instanceof Code code) {
      add.accept(code.getLiteral());
    } else if (node instanceof HtmlInline html) {
      add.accept(html.getLiteral());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      add.accept(node instanceof HardLineBreak ? "\n" : " ");
    }
    children(node).forEach(child -> collect(child, bold || node instanceof StrongEmphasis,
        italic || node instanceof org.commonmark.node.Emphasis, spans));
    String address = node instanceof Link link ? link.getDestination()
        : node instanceof Image image ? image.getDestination() : "";
    if (!address.isEmpty() && !(node.getFirstChild() instanceof Text text && address.endsWith(text.getLiteral()))) {
      add.accept(" (" + address + ")");
    }
  }

  private static String plain(Node node) {
    List<RichText.Span> spans = new ArrayList<>();
    collect(node, false, false, spans);
    return spans.stream().map(RichText.Span::text).collect(Collectors.joining());
  }

  private static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
