package org.towbar.ui.internal.guide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.towbar.ui.widgets.Theme;

/**
 * One Markdown page as a column of widgets: a wrapping text for each block, a canvas for a table.
 */
final class MarkdownPage extends Composite {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final Consumer<String> follow;
  private final Path file;
  private final Map<String, Control> headings = new HashMap<>();

  MarkdownPage(Composite parent, Path file, String markdown, Consumer<String> follow) {
    super(parent, SWT.NONE);
    this.file = file;
    // Later, because following a link disposes of this page.
    this.follow = target -> parent.getDisplay().asyncExec(() -> follow.accept(target));
    GridLayoutFactory.fillDefaults().margins(28, 16).spacing(0, 10).applyTo(this);
    addBlocks(this, PARSER.parse(markdown));
  }

  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** How far down the heading with that anchor is, or 0 if there is none. */
  int topOf(String anchor) {
    Control heading = headings.get(anchor);
    return heading == null ? 0 : heading.getLocation().y;
  }

  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private void addBlocks(Composite parent, Node container) {
    for (Node block : children(container)) {
      if (block instanceof Heading heading) {
        StyledText text = text(parent, heading);
        text.setFont(Theme.heading(Math.max(1, 2.1 - 0.4 * heading.getLevel())));
        text.setTopMargin(8);
        headings.putIfAbsent(anchorOf(text.getText()), text);
      } else if (block instanceof Paragraph) {
        addParagraph(parent, block);
      } else if (block instanceof FencedCodeBlock code) {
        addCode(parent, code.getLiteral());
      } else if (block instanceof IndentedCodeBlock code) {
        addCode(parent, code.getLiteral());
      } else if (block instanceof ListBlock) {
        addList(parent, block);
      } else if (block instanceof TableBlock) {
        addTable(parent, block);
      } else {
        addBlocks(parent, block);
      }
    }
  }

  private void addParagraph(Composite parent, Node paragraph) {
    if (!(paragraph.getFirstChild() instanceof org.commonmark.node.Image picture)) {
      text(parent, paragraph);
      return;
    }
    try {
      var image = new Image(getDisplay(), file.resolveSibling(picture.getDestination()).toString());
      new PictureCanvas(parent, image).setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    } catch (SWTException unreadable) {
      // The paragraph's text is the picture's description.
      text(parent, paragraph);
    }
  }

  private StyledText text(Composite parent, Node block) {
    StyledText text = blank(parent);
    new Spans(block).fill(text, follow);
    return text;
  }

  private static StyledText blank(Composite parent) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setCaret(null);
    text.setLineSpacing(3);
    text.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, false));
    return text;
  }

  private static void addCode(Composite parent, String code) {
    StyledText text = Theme.fill(blank(parent), Theme.Tone.PANEL);
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(10, 8, 10, 8);
    text.setText(code.stripTrailing());
  }

  private static Composite grid(Composite parent, int columns, int gap) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(gap, gap).applyTo(grid);
    return grid;
  }

  private void addList(Composite parent, Node list) {
    Composite grid = grid(parent, 2, 6);
    int number = 0;
    for (Node item : children(list)) {
      Label marker = new Label(grid, SWT.NONE);
      marker.setText(list instanceof OrderedList ? ++number + "." : "•");
      GridDataFactory.swtDefaults().align(SWT.END, SWT.TOP).indent(8, 0).applyTo(marker);
      addBlocks(grid(grid, 1, 6), item);
    }
  }

  private void addTable(Composite parent, Node table) {
    List<List<Spans>> rows =
        children(table).stream()
            .flatMap(part -> children(part).stream())
            .map(row -> children(row).stream().map(Spans::new).toList())
            .toList();
    new TableCanvas(parent, rows, follow)
        .setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
  }
}
