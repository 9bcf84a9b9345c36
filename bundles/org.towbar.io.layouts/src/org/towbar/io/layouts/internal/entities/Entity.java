package org.towbar.io.layouts.internal.entities;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/**
 * One shape of a drawing, in the drawing's own coordinates.
 *
 * @param parts its points; for a polygon, followed by those of each hole
 * @param attributes for loose text, the words under {@link #TEXT}
 * @param block a number that an inserted block's point and shapes share, or 0
 */
public record Entity(
    String layer,
    EntityForm form,
    List<List<Coordinate>> parts,
    Map<String, String> attributes,
    int block) {
  public static final String TEXT = "text";

  public static Entity of(
      String layer, EntityForm form, List<Coordinate> points, Map<String, String> attributes) {
    return new Entity(layer, form, List.of(points), attributes, 0);
  }

  public List<Coordinate> points() {
    return parts.get(0);
  }
}
