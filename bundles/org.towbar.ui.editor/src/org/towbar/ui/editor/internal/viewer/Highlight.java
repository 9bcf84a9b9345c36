package org.towbar.ui.editor.internal.viewer;

import java.util.Collection;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Shapes;

/** Marks nodes and edges on the chart, as selected or as under the mouse. */
public final class Highlight {
  private static final double[] MARK = {
    0, 1, .7, .7, 1, 0, .7, -.7, 0, -1, -.7, -.7, -1, 0, -.7, .7
  };

  private Highlight() {}

  /** The strength is 1 for a selection, and less for a hint of one. */
  public static void paint(
      MapPen pen, AirportMap airport, Collection<Element> elements, double strength) {
    Extent visible = pen.viewport().visible().grown(pen.viewport().metres(20));
    double radius = elements.size() > 20 ? 4 : 8;
    Shapes lines = pen.shapes();
    Shapes nodes = pen.shapes();
    for (Element element : elements) {
      if (element.kind() == Element.Kind.EDGE) {
        airport
            .layout()
            .findEdge(element.id())
            .map(airport::way)
            .filter(way -> way.extent().intersects(visible))
            .ifPresent(way -> lines.line(way.line().points()));
      } else {
        airport
            .layout()
            .findNode(element.id())
            .filter(node -> visible.contains(node.position()))
            .ifPresent(node -> nodes.symbol(node.position(), 0, radius, MARK));
      }
    }
    Colour ink = pen.colour(Ink.SELECTION);
    double halo = Math.max(7, Math.min(16, pen.viewport().pixels(14)));
    pen.translucent(
        0.3 * strength,
        () -> {
          lines.strokeFlat(ink, halo);
          nodes.fill(ink);
        });
    pen.translucent(
        strength,
        () -> {
          lines.strokeFlat(ink, 2.5);
          nodes.outline(ink, 2);
        });
  }
}
