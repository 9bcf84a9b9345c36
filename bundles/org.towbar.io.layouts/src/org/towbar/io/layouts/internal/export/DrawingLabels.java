package org.towbar.io.layouts.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.layouts.internal.dxf.DxfWriter;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** The names and the traffic as text, since CAD does not show an entity's attributes. */
final class DrawingLabels {
  /** Shorter edges get no text, which would only crowd the junctions. */
  private static final double SHORTEST_METRES = 40;

  private DrawingLabels() {}

  static List<Entity> of(List<Entity> entities, double metresPerUnit) {
    List<Entity> labels = new ArrayList<>();
    Set<String> runways = new HashSet<>();
    for (Entity entity : entities) {
      Map<String, String> fields = entity.attributes();
      String name = fields.getOrDefault(ExportFields.NAME, "");
      boolean edge = entity.form() == EntityForm.LINE && fields.containsKey(ExportFields.ID);
      if (edge) {
        Polyline line =
            new Polyline(
                entity.points().stream()
                    .map(point -> new Point(point.x * metresPerUnit, point.y * metresPerUnit))
                    .toList());
        if (line.lengthMetres() < SHORTEST_METRES) {
          continue;
        }
        Point middle = line.pointAt(line.lengthMetres() / 2);
        if (!name.isEmpty()
            && (!entity.layer().equals(ExportLayers.of(EdgeKind.RUNWAY)) || runways.add(name))) {
          labels.add(
              text(
                  entity.layer() + "_NAME",
                  middle.x() / metresPerUnit,
                  middle.y() / metresPerUnit,
                  name));
        }
        if (!fields.getOrDefault(ExportFields.MOVEMENTS, "0").equals("0")) {
          String traffic =
              Figures.count(Integer.parseInt(fields.get(ExportFields.MOVEMENTS)), "movement")
                  + ", "
                  + Figures.whole(Double.parseDouble(fields.get(ExportFields.DELAY)))
                  + " s delay";
          labels.add(
              text(
                  "TRAFFIC",
                  middle.x() / metresPerUnit,
                  (middle.y() - 1.5 * DxfWriter.TEXT_METRES) / metresPerUnit,
                  traffic));
        }
      } else if (entity.form() == EntityForm.POINT
          && !name.isEmpty()
          && !ExportLayers.isOwn(entity.layer())) {
        labels.add(
            text(
                entity.layer() + "_NAME",
                entity.points().get(0).x,
                entity.points().get(0).y,
                name));
      }
    }
    return labels;
  }

  private static Entity text(String layer, double x, double y, String words) {
    return Entity.of(
        layer, EntityForm.TEXT, List.of(new Coordinate(x, y)), Map.of(Entity.TEXT, words));
  }
}
