package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.survey.RunwayPiece;
import org.towbar.io.layouts.internal.survey.StandLine;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.Area;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/** Says what each drawn feature is in a survey's terms. */
final class DrawingSurvey {
  /** A shorter line that meets no other is a stop bar or an arrow. */
  private static final double SHORTEST_LEAD_IN_METRES = 12;

  private static final double SAME_HOLD_METRES = 5;

  private final List<DrawnFeature> features;
  private final Survey survey;

  DrawingSurvey(List<DrawnFeature> features, Survey survey) {
    this.features = features;
    this.survey = survey;
  }

  private List<DrawnFeature> of(LayerRole role) {
    return features.stream().filter(feature -> feature.role() == role).toList();
  }

  void addAreas() {
    survey.areas().addAll(DrawnAreas.of(of(LayerRole.APRON), Area.Kind.APRON));
    survey.areas().addAll(DrawnAreas.of(of(LayerRole.TERMINAL), Area.Kind.TERMINAL));
  }

  /** The text is that which named nothing. */
  void addRoutes(List<DrawnFeature> spareText) {
    addTaxiways();
    of(LayerRole.RUNWAY)
        .forEach(
            runway ->
                survey
                    .runways()
                    .add(
                        new RunwayPiece(
                            runway.isOutline()
                                ? RunwayPiece.Role.OUTLINE
                                : RunwayPiece.Role.CENTRE_LINE,
                            runway.points,
                            runway.name,
                            runway.widthMetres())));
    addStands();
    if (of(LayerRole.STAND).isEmpty()) {
      spareText.stream()
          .filter(text -> LooseText.subject(text) == LayerRole.STAND)
          .forEach(
              text ->
                  survey
                      .standPoints()
                      .add(StandPoint.of(text.centre(), LooseText.bare(text.name))));
    }
    addHoldingPoints();
  }

  private void addTaxiways() {
    List<Taxiway> lines = new ArrayList<>();
    List<DrawnFeature> pavements = new ArrayList<>();
    Map<SourceLayer, Boolean> outlines = new HashMap<>();
    for (DrawnFeature feature : features.stream().filter(one -> one.layer.isTaxiRoute()).toList()) {
      if (feature.form() != EntityForm.LINE
          || outlines.computeIfAbsent(feature.layer, this::holdsOutlines)) {
        pavements.add(feature);
      } else if (feature.points.size() > 1) {
        EdgeKind kind = feature.role() == LayerRole.TAXILANE ? EdgeKind.APRON : EdgeKind.TAXIWAY;
        lines.add(
            Taxiway.of(
                feature.points,
                new Traits(
                    kind,
                    LooseText.bare(feature.name),
                    feature.isOneWay(),
                    feature.widthMetres(),
                    feature.largestCode(),
                    false)));
      }
    }
    survey.taxiways().addAll(LineNoding.cut(lines));
    survey.pavements().addAll(DrawnAreas.of(pavements, Area.Kind.APRON));
  }

  /** Among open lines, a closed one is a taxiway that runs in a ring. */
  private boolean holdsOutlines(SourceLayer layer) {
    return LayerNames.isPavement(layer.name)
        || !LayerNames.isCentreLine(layer.name)
            && features.stream()
                .noneMatch(feature -> feature.layer == layer && feature.isOpenLine());
  }

  private void addStands() {
    List<DrawnFeature> stands = of(LayerRole.STAND);
    List<DrawnFeature> lines = stands.stream().filter(DrawnFeature::isOpenLine).toList();
    List<List<Point>> joined =
        LineNoding.meetEnds(
            lines.stream().map(line -> line.points).toList(), LineNoding.SNAP_METRES);
    Map<Point, Long> ends =
        joined.stream()
            .map(Polyline::new)
            .flatMap(line -> Stream.of(line.start(), line.end()))
            .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
    for (int i = 0; i < lines.size(); i++) {
      Polyline line = new Polyline(joined.get(i));
      if (line.lengthMetres() < SHORTEST_LEAD_IN_METRES
          && lines.get(i).name.isEmpty()
          && ends.get(line.start()) + ends.get(line.end()) == 2) {
        survey.skip("stop bars and other short marks on stands");
      } else {
        survey
            .standLines()
            .add(new StandLine(line.points(), lines.get(i).name, lines.get(i).largestCode()));
      }
    }
    Set<SourceLayer> gates =
        stands.stream()
            .map(stand -> stand.layer)
            .distinct()
            .filter(layer -> LayerNames.isGates(layer.name))
            .collect(Collectors.toSet());
    boolean onlyGates = stands.stream().allMatch(stand -> gates.contains(stand.layer));
    for (DrawnFeature stand : stands) {
      if (stand.form() == EntityForm.POINT) {
        (gates.contains(stand.layer) && !onlyGates ? survey.gates() : survey.standPoints())
            .add(new StandPoint(stand.centre(), stand.name, null, stand.largestCode(), ""));
      }
    }
    stands.stream()
        .filter(stand -> stand.isOutline() && stand.form() != EntityForm.HATCH)
        .forEach(this::addOutlinedStand);
  }

  /** A box or a circle is a stand of its own, unless it only surrounds one. */
  private void addOutlinedStand(DrawnFeature outline) {
    Polyline ring = Polyline.around(outline.points);
    Envelope box = outline.box();
    Predicate<Point> inside = point -> box.contains(point.x(), point.y()) && ring.encloses(point);
    boolean taken =
        survey.standPoints().stream()
                .anyMatch(
                    stand ->
                        inside.test(stand.position())
                            && (!stand.name().isEmpty() || outline.name.isEmpty()))
            || outline.name.isEmpty()
                && survey.standLines().stream()
                    .anyMatch(line -> line.points().stream().anyMatch(inside));
    if (!taken) {
      survey
          .standPoints()
          .add(new StandPoint(outline.centre(), outline.name, null, outline.largestCode(), ""));
    }
  }

  /** A holding position is painted across the taxiway, mostly as several lines side by side. */
  private void addHoldingPoints() {
    SpatialIndex<Polyline> taxiways = new SpatialIndex<>();
    survey
        .taxiways()
        .forEach(taxiway -> taxiways.add(new Polyline(taxiway.points()), taxiway.points()));
    SpatialIndex<Point> marked = new SpatialIndex<>();
    for (DrawnFeature hold :
        of(LayerRole.HOLDING_POINT).stream()
            .sorted(Comparator.comparing(one -> one.name.isEmpty()))
            .toList()) {
      List<Point> crossings =
          taxiways.near(hold.points, 0).stream()
              .flatMap(taxiway -> taxiway.crossings(hold.line()).stream())
              .toList();
      for (Point at : crossings.isEmpty() ? List.of(hold.centre()) : crossings) {
        if (marked.near(List.of(at), SAME_HOLD_METRES).isEmpty()) {
          marked.add(at, List.of(at));
          survey.holdingPoints().put(at, hold.name);
        }
      }
    }
  }
}
