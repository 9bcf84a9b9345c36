package org.towbar.io.layouts.internal.drawings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.export.ExportFields;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.WingspanCode;

/** An entity of a layer that has a role, in the layout's metres. */
final class DrawnFeature {
  final SourceLayer layer;
  final Entity entity;
  final List<Point> points;
  final List<List<Point>> holes;

  /** From an attribute, or later from loose text. For loose text, its words. */
  String name;

  DrawnFeature(SourceLayer layer, Entity entity, List<List<Point>> parts, String name) {
    this.layer = layer;
    this.entity = entity;
    this.name = name;
    points = parts.get(0);
    holes = parts.subList(1, parts.size());
  }

  LayerRole role() {
    return layer.role;
  }

  EntityForm form() {
    return entity.form();
  }

  Polyline line() {
    return points.size() > 1 ? new Polyline(points) : Polyline.of(points.get(0), points.get(0));
  }

  /** Whether it encloses an area. */
  boolean isOutline() {
    return points.size() > 2
        && (form() != EntityForm.LINE
            || points.size() > 3 && points.get(0).distanceTo(points.get(points.size() - 1)) < 0.05);
  }

  boolean isOpenLine() {
    return form() == EntityForm.LINE && points.size() > 1 && !isOutline();
  }

  /** The middle of its bounding box. */
  Point centre() {
    Envelope box = box();
    return new Point(box.centre().x, box.centre().y);
  }

  Envelope box() {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return box;
  }

  /** The first of the attributes that it has, whatever the case of their names; or empty. */
  String attribute(String... fields) {
    for (String field : fields) {
      for (Map.Entry<String, String> attribute : entity.attributes().entrySet()) {
        if (attribute.getKey().equalsIgnoreCase(field) && !attribute.getValue().isBlank()) {
          return attribute.getValue().strip();
        }
      }
    }
    return "";
  }

  @Nullable
  WingspanCode largestCode() {
    String letter =
        attribute(ExportFields.LARGEST_CODE, "code_letter", "icao_code", "size")
            .toUpperCase(Locale.ROOT);
    return letter.matches("[A-F]") ? WingspanCode.valueOf(letter) : null;
  }

  @Nullable
  Double widthMetres() {
    String text = attribute(ExportFields.WIDTH, "width").replace(',', '.');
    return text.matches("[1-9]\\d?(\\.\\d*)?") ? Double.valueOf(text) : null;
  }

  boolean isOneWay() {
    return ExportFields.isYes(attribute(ExportFields.ONE_WAY, "oneway"));
  }
}
