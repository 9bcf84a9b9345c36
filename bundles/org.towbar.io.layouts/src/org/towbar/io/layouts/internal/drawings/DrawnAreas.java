package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.survey.Outlines;
import org.towbar.model.Area;
import org.towbar.model.Point;

/** Makes areas of polygons, closed lines and hatches, and of separate lines that close a ring. */
final class DrawnAreas {
  private DrawnAreas() {}

  static List<Area> of(List<DrawnFeature> features, Area.Kind kind) {
    List<Area> areas = new ArrayList<>();
    Set<List<Long>> boxes = new HashSet<>();
    // A hatch mostly repeats an outline, which is the one that has the name.
    for (DrawnFeature feature :
        features.stream().sorted(Comparator.comparing(DrawnFeature::form)).toList()) {
      Envelope box = feature.box();
      boolean fresh =
          boxes.add(
              Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                  .map(Math::round)
                  .toList());
      if (feature.isOutline() && (fresh || feature.form() != EntityForm.HATCH)) {
        // A terminal is drawn with its outline, which would show the cut to a courtyard.
        areas.add(
            new Area(
                kind,
                feature.name,
                Outlines.withHoles(
                    feature.points, kind == Area.Kind.APRON ? feature.holes : List.of())));
      }
    }
    Polygonizer rings = new Polygonizer();
    GeometryFactory factory = new GeometryFactory();
    for (List<Point> line :
        LineNoding.meetEnds(
            features.stream()
                .filter(DrawnFeature::isOpenLine)
                .map(feature -> feature.points)
                .toList(),
            LineNoding.SNAP_METRES)) {
      rings.add(
          factory.createLineString(
              line.stream()
                  .map(point -> new Coordinate(point.x(), point.y()))
                  .toArray(Coordinate[]::new)));
    }
    for (Object each : rings.getPolygons()) {
      if (each instanceof Polygon ring) {
        areas.add(
            new Area(
                kind,
                "",
                Stream.of(ring.getExteriorRing().getCoordinates())
                    .skip(1)
                    .map(point -> new Point(point.x, point.y))
                    .toList()));
      }
    }
    return areas;
  }
}
