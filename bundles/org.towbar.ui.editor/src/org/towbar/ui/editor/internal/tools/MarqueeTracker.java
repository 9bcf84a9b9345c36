package org.towbar.ui.editor.internal.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.editor.internal.viewer.Highlight;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** Selects what lies wholly in a dragged box. With Shift or Ctrl it adds to the selection. */
@NonNullByDefault({})
public final class MarqueeTracker extends Tracker {
  public MarqueeTracker(MapViewer viewer) {
    super(viewer);
  }

  @Override
  void click() {
    if (modifiers() == 0) {
      viewer.deselectAll();
    }
  }

  @Override
  void drag() {
    Point from = start();
    Point to = pointer();
    List<Point> box = List.of(from, new Point(to.x(), from.y()), to, new Point(from.x(), to.y()));
    List<Element> inside = inside();
    viewer
        .feedback()
        .show(
            pen -> {
              Shapes shape = pen.shapes().line(box);
              pen.translucent(0.1, () -> shape.fill(pen.colour(Ink.SELECTION)));
              shape.outline(pen.colour(Ink.SELECTION), 1);
              Highlight.paint(pen, viewer.map().airport(), inside, 0.55);
            });
  }

  @Override
  void drop() {
    Set<Element> chosen =
        new LinkedHashSet<>(modifiers() == 0 ? List.of() : viewer.selectedElements());
    chosen.addAll(inside());
    viewer.select(Element.toSelection(chosen));
  }

  private List<Element> inside() {
    Extent box = Extent.of(List.of(start(), pointer()));
    return Stream.concat(
            viewer.layout().nodes().stream()
                .filter(node -> box.contains(node.position()))
                .map(node -> Element.node(node.id())),
            viewer.map().airport().ways().stream()
                .filter(way -> box.contains(way.extent()))
                .map(way -> Element.edge(way.edge().id())))
        .toList();
  }
}
