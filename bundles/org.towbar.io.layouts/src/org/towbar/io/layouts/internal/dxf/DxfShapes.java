package org.towbar.io.layouts.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.towbar.io.layouts.internal.entities.CurvePoints;
import org.towbar.io.layouts.internal.entities.EntityForm;

/** Works out the points of each sort of entity, as seen from above. */
final class DxfShapes {
  private static final int CLOSED = 1;
  private static final int MESH = 16 | 64;
  private static final int SPLINE_FRAME = 16;
  private static final int THREE_DIMENSIONAL = 8;
  private static final int HIGHEST_DEGREE = 11;

  /** These give their points in a plane of their own, which mirroring in CAD turns over. */
  private static final Set<String> IN_OWN_PLANE =
      Set.of("LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "TEXT", "HATCH", "INSERT");

  private DxfShapes() {}

  /** From the entity's own coordinates to those of the drawing or block that holds it. */
  static AffineTransformation plane(DxfRecord entity) {
    boolean turnedOver =
        IN_OWN_PLANE.contains(entity.type)
            && entity.number(230, 1) < 0
            && !(entity.type.equals("POLYLINE") && entity.flag(70, THREE_DIMENSIONAL));
    return AffineTransformation.scaleInstance(turnedOver ? -1 : 1, 1);
  }

  static EntityForm form(DxfRecord entity) {
    return switch (entity.type) {
      case "POINT" -> EntityForm.POINT;
      case "TEXT", "MTEXT" -> EntityForm.TEXT;
      case "HATCH" -> EntityForm.HATCH;
      default -> EntityForm.LINE;
    };
  }

  /** One list of points; several for a hatch; and none for a dimension, an image and the like. */
  static List<List<Coordinate>> of(DxfRecord entity) {
    return switch (entity.type) {
      case "POINT", "MTEXT" -> List.of(List.of(entity.point(10)));
      case "TEXT" -> List.of(List.of(entity.point(isAligned(entity) ? 11 : 10)));
      case "LINE" -> List.of(List.of(entity.point(10), entity.point(11)));
      case "LWPOLYLINE" -> List.of(polyline(entity.split(10), entity.flag(70, CLOSED)));
      case "POLYLINE" ->
          entity.flag(70, MESH)
              ? List.of()
              : List.of(
                  polyline(
                      entity.children.stream()
                          .filter(vertex -> !vertex.flag(70, SPLINE_FRAME))
                          .toList(),
                      entity.flag(70, CLOSED)));
      case "ARC", "CIRCLE" -> List.of(arc(entity, new Coordinate(entity.number(40, 0), 0), 1));
      case "ELLIPSE" -> List.of(ellipse(entity));
      case "SPLINE" -> List.of(spline(entity, (int) entity.number(71, 3), 41));
      case "HATCH" -> entity.split(92).stream().map(DxfShapes::boundary).toList();
      default -> List.of();
    };
  }

  private static boolean isAligned(DxfRecord text) {
    return (text.flag(72, -1) || text.flag(73, -1)) && !text.text(11).isEmpty();
  }

  private static List<Coordinate> polyline(List<DxfRecord> vertices, boolean closed) {
    List<Coordinate> points = new ArrayList<>();
    double bulge = 0;
    for (DxfRecord vertex : vertices) {
      CurvePoints.bulgeTo(points, vertex.point(10), bulge);
      bulge = vertex.number(42, 0);
    }
    if (closed && !points.isEmpty()) {
      CurvePoints.bulgeTo(points, points.get(0), bulge);
    }
    return points;
  }

  /** Between the angles in degrees at codes 50 and 51, or all round if there are none. */
  private static List<Coordinate> arc(DxfRecord entity, Coordinate axis, double ratio) {
    double start = Math.toRadians(entity.number(50, 0));
    return CurvePoints.ellipse(
        entity.point(10),
        axis,
        ratio,
        start,
        CurvePoints.sweep(start, Math.toRadians(entity.number(51, 0))));
  }

  private static List<Coordinate> ellipse(DxfRecord entity) {
    double start = entity.number(41, 0);
    double ratio = Math.copySign(entity.number(40, 1), entity.number(230, 1));
    return CurvePoints.ellipse(
        entity.point(10),
        entity.point(11),
        ratio,
        start,
        CurvePoints.sweep(start, entity.number(42, 0)));
  }

  private static List<Coordinate> spline(DxfRecord entity, int degree, int weightCode) {
    List<Coordinate> controls = entity.points(10);
    List<Double> knots = entity.numbers(40);
    if (degree >= 1
        && degree <= HIGHEST_DEGREE
        && controls.size() > degree
        && knots.size() == controls.size() + degree + 1) {
      return CurvePoints.spline(degree, controls, entity.numbers(weightCode), knots);
    }
    return CurvePoints.through(entity.points(11).isEmpty() ? controls : entity.points(11));
  }

  private static List<Coordinate> boundary(DxfRecord loop) {
    // The hatch's pattern and seed points follow its last boundary, from code 75 on.
    loop.groups.stream()
        .filter(group -> group.code() == 75)
        .findFirst()
        .ifPresent(
            style -> loop.groups.subList(loop.groups.indexOf(style), loop.groups.size()).clear());
    if (loop.flag(92, 2)) {
      return polyline(loop.split(10), true);
    }
    List<Coordinate> points = new ArrayList<>();
    for (DxfRecord edge : loop.split(72)) {
      double turn = edge.flag(73, 1) ? 1 : -1;
      points.addAll(
          switch ((int) edge.number(72, 1)) {
            case 1 -> List.of(edge.point(10), edge.point(11));
            case 2 -> arc(edge, new Coordinate(edge.number(40, 0), 0), turn);
            case 3 -> arc(edge, edge.point(11), turn * edge.number(40, 1));
            default -> spline(edge, (int) edge.number(94, 3), 42);
          });
    }
    return points;
  }
}
