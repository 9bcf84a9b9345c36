package org.towbar.ui.internal.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.towbar.ui.widgets.Theme;

/** Turns the inside of a Markdown block into text with styles and links. */
final class Spans {
  private final StringBuilder plain = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  Spans(Node block) {
    add(block, new StyleRange());
  }

  static Optional<String> linkOf(@Nullable TextStyle style) {
    return style != null && style.data instanceof String target
        ? Optional.of(target)
        : Optional.empty();
  }

  void fill(StyledText widget, Consumer<String> follow) {
    widget.setText(plain.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          if (offset >= 0 && offset < widget.getCharCount()) {
            linkOf(widget.getStyleRangeAtOffset(offset)).ifPresent(follow);
          }
        });
  }

  /** The caller must dispose of the result. */
  TextLayout layOut(Font font) {
    TextLayout layout = new TextLayout(font.getDevice());
    layout.setFont(font);
    layout.setText(plain.toString());
    for (StyleRange range : styles) {
      TextStyle style = new TextStyle(range);
      if ((range.fontStyle & SWT.BOLD) != 0) {
        style.font = Theme.heading(1);
      }
      layout.setStyle(style, range.start, range.start + range.length - 1);
    }
    return layout;
  }

  private void add(Node node, StyleRange outer) {
    StyleRange style = (StyleRange) outer.clone();
    if (node instanceof Text text) {
      append(text.getLiteral(), style);
    } else if (node instanceof Code code) {
      style.font = JFaceResources.getTextFont();
      style.background = Theme.color(Theme.Tone.PANEL);
      append(code.getLiteral(), style);
    } else if (node instanceof SoftLineBreak) {
      append(" ", style);
    } else if (node instanceof HardLineBreak) {
      append("\n", style);
    } else if (node instanceof StrongEmphasis) {
      style.fontStyle |= SWT.BOLD;
    } else if (node instanceof Emphasis) {
      style.fontStyle |= SWT.ITALIC;
    } else if (node instanceof Link link) {
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = Theme.color(Theme.Tone.ACCENT);
      style.data = link.getDestination();
    }
    MarkdownPage.children(node).forEach(child -> add(child, style));
  }

  private void append(String text, StyleRange style) {
    style.start = plain.length();
    style.length = text.length();
    plain.append(text);
    styles.add(style);
  }
}
