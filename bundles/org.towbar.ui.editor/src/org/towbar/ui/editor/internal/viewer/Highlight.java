package org.towbar.ui.editor.internal.viewer;

import java.util.Collection;
import org.eclipse.swt.graphics.Color;
import org.towbar.ui.map.Chart;
import org.towbar.ui.map.Extent;
import org.towbar.ui.map.Shapes;
import org.towbar.ui.map.Ink;
import org.towbar.ui.map.Pen;

/** Marks nodes and edges on the chart, as selected or as under the mouse. */
public final class Highlight {
  private static final double[] MARK = {
    0, 1, .7, .7, 1, 0, .7, -.7, 0, -1, -.7, -.7, -1, 0, -.7, .7
  };

  private Highlight() {}

  /** The strength is 1 for a selection, and less for a hint of one. */
  public static void paint(Pen pen, Chart chart, Collection<Element> elements, double strength) {
    Extent visible = pen.viewport().visible().grown(pen.viewport().metres(20));
    double radius = elements.size() > 20 ? 4 : 8;
    Shapes lines = pen.shapes();
    Shapes nodes = pen.shapes();
    for (Element element : elements) {
      if (element.kind() == Element.Kind.EDGE) {
        chart
            .layout()
            .findEdge(element.id())
            .map(chart::way)
            .filter(way -> way.extent().intersects(visible))
            .ifPresent(way -> lines.line(way.line().points()));
      } else {
        chart
            .layout()
            .findNode(element.id())
            .filter(node -> visible.contains(node.position()))
            .ifPresent(node -> nodes.symbol(node.position(), 0, radius, MARK));
      }
    }
    Color ink = pen.color(Ink.SELECTION);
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
