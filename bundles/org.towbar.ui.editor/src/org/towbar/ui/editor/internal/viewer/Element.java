package org.towbar.ui.editor.internal.viewer;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.ui.workspace.Selection;

/** The model of an edit part: the id of a node or an edge, which outlives each immutable value. */
public record Element(Kind kind, String id) {
  /** What the id is the id of. */
  public enum Kind {
    NODE,
    EDGE
  }

  public static Element node(String id) {
    return new Element(Kind.NODE, id);
  }

  public static Element edge(String id) {
    return new Element(Kind.EDGE, id);
  }

  /** The nodes and edges of a selection that a layout has. */
  public static List<Element> in(Selection selection, Layout layout) {
    return Stream.concat(
            selection.nodes().stream().map(Element::node),
            selection.edges().stream().map(Element::edge))
        .filter(element -> element.existsIn(layout))
        .toList();
  }

  public static Selection toSelection(Collection<Element> elements) {
    return Selection.ofLayout(ids(elements, Kind.NODE), ids(elements, Kind.EDGE));
  }

  private static List<String> ids(Collection<Element> elements, Kind kind) {
    return elements.stream().filter(element -> element.kind == kind).map(Element::id).toList();
  }

  public boolean existsIn(Layout layout) {
    return kind == Kind.NODE ? layout.findNode(id).isPresent() : layout.findEdge(id).isPresent();
  }

  public List<Point> points(Layout layout) {
    return kind == Kind.NODE
        ? List.of(layout.node(id).position())
        : layout.line(layout.edge(id)).points();
  }
}
