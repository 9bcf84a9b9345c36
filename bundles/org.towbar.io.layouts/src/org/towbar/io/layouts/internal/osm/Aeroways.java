package org.towbar.io.layouts.internal.osm;

import java.util.List;
import org.towbar.io.layouts.internal.survey.MappedThreshold;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.Outlines;
import org.towbar.io.layouts.internal.survey.RunwayPiece;
import org.towbar.io.layouts.internal.survey.StandLine;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Says what each tagged feature is in a survey's terms. */
final class Aeroways {
  private final GeoPoint origin;
  private final Survey survey;

  private Aeroways(GeoPoint origin) {
    this.origin = origin;
    survey = new Survey(origin);
  }

  static Survey survey(Site site) {
    List<GeoPoint> taxiways =
        site.features().stream().filter(Feature::isTaxiLine).map(Feature::middle).toList();
    Aeroways aeroways = new Aeroways(Origins.amid(taxiways));
    site.features().forEach(aeroways::add);
    return aeroways.survey;
  }

  private void add(Feature feature) {
    Tags tags = feature.tags();
    if (tags.isOutOfUse()) {
      survey.skip("disused or unbuilt aeroways");
      return;
    }
    List<Point> points = project(feature.points());
    switch (tags.aeroway()) {
      case "taxiway", "taxilane" -> addTaxiway(feature, points);
      case "runway", "stopway", "blast_pad" -> addRunway(feature, points);
      case "parking_position" -> addStand(feature, points);
      case "gate" -> survey.gates().add(StandPoint.of(centre(points), tags.label()));
      case "holding_position" -> survey.holdingPoints().put(centre(points), tags.label());
      case "apron" -> addArea(feature, Area.Kind.APRON, survey.areas());
      case "terminal" -> addArea(feature, Area.Kind.TERMINAL, survey.areas());
      case "aerodrome" -> {
        // It has already named the airport.
      }
      default -> survey.skip("other aeroway features, such as lights and hangars");
    }
  }

  private void addTaxiway(Feature feature, List<Point> points) {
    Tags tags = feature.tags();
    if (!feature.isTaxiLine()) {
      addArea(feature, Area.Kind.APRON, survey.pavements());
      return;
    }
    Traits traits =
        new Traits(
            tags.isTaxilane() ? EdgeKind.APRON : EdgeKind.TAXIWAY,
            tags.label(),
            tags.isOneWay(),
            tags.widthMetres(),
            tags.largestCode(),
            tags.isGradeSeparated());
    survey
        .taxiways()
        .add(
            Taxiway.of(
                tags.isDrawnBackwards() ? new Polyline(points).reversed().points() : points,
                traits));
  }

  private void addRunway(Feature feature, List<Point> points) {
    Tags tags = feature.tags();
    boolean line = feature.shape() == Feature.Shape.LINE;
    if (feature.shape() == Feature.Shape.POINT || !line && tags.isOverrun()) {
      survey.skip("stray pieces of runway");
      return;
    }
    if (line && tags.isDisplacedThreshold()) {
      survey.thresholds().add(new MappedThreshold(new Polyline(points), ""));
    }
    RunwayPiece.Role role = line ? RunwayPiece.Role.CENTRE_LINE : RunwayPiece.Role.OUTLINE;
    survey
        .runways()
        .add(
            new RunwayPiece(
                tags.isOverrun() ? RunwayPiece.Role.OVERRUN : role,
                points,
                tags.label(),
                tags.widthMetres()));
  }

  private void addStand(Feature feature, List<Point> points) {
    Tags tags = feature.tags();
    if (feature.shape() == Feature.Shape.LINE) {
      survey.standLines().add(new StandLine(points, tags.label(), tags.largestCode()));
    } else {
      survey
          .standPoints()
          .add(new StandPoint(centre(points), tags.label(), null, tags.largestCode(), ""));
    }
  }

  private void addArea(Feature feature, Area.Kind kind, List<Area> areas) {
    if (feature.points().size() < 3) {
      survey.skip("aprons and terminals without an outline");
      return;
    }
    // A terminal is drawn with its outline, which would show the cut to a courtyard.
    List<List<Point>> holes =
        kind == Area.Kind.TERMINAL
            ? List.of()
            : feature.holes().stream().map(this::project).toList();
    areas.add(
        new Area(
            kind,
            feature.tags().get("name", "ref"),
            Outlines.withHoles(project(feature.points()), holes)));
  }

  private List<Point> project(List<GeoPoint> points) {
    return points.stream().map(point -> Origins.project(origin, point)).toList();
  }

  private static Point centre(List<Point> points) {
    List<Point> distinct = points.stream().distinct().toList();
    return new Point(
        distinct.stream().mapToDouble(Point::x).average().orElseThrow(),
        distinct.stream().mapToDouble(Point::y).average().orElseThrow());
  }
}
