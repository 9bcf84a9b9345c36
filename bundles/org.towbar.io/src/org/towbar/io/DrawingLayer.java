package org.towbar.io;

import java.util.List;
import org.towbar.model.Polyline;

/**
 * A layer of a CAD or GIS drawing.
 *
 * @param role as the options give it, or else as guessed from the name
 * @param hidden whether it is frozen or switched off in the drawing
 * @param sketch its lines, or the first of very many, in the metres of the layout that the same
 *     options import; a point is a line of no length
 */
public record DrawingLayer(
    String name, LayerRole role, int entities, boolean hidden, List<Polyline> sketch) {
  public DrawingLayer {
    sketch = List.copyOf(sketch);
  }
}
