package org.towbar.io.layouts.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Scenario;
import org.towbar.model.Trajectory;

/** A layout as the entities of a drawing. */
final class LayoutEntities {
  private LayoutEntities() {}

  /** The traffic is each edge's further attributes, by its id. */
  static List<Entity> of(
      Scenario scenario, Map<String, Map<String, String>> traffic, ExportGrid grid) {
    Layout layout = scenario.layout();
    List<Entity> entities = new ArrayList<>();
    for (Area area : layout.areas()) {
      if (area.outline().size() > 2) {
        entities.add(
            entity(
                area.kind().name(),
                EntityForm.POLYGON,
                Polyline.around(area.outline()).points(),
                ExportFields.of(ExportFields.NAME, area.name()),
                grid));
      }
    }
    for (Polyline line : layout.source().backdropLines()) {
      entities.add(entity(ExportLayers.BACKDROP, EntityForm.LINE, line.points(), Map.of(), grid));
    }
    for (Edge edge : layout.edges()) {
      Map<String, String> fields = ExportFields.ofEdge(edge, entities.size());
      fields.putAll(traffic.getOrDefault(edge.id(), Map.of()));
      entities.add(
          entity(
              ExportLayers.of(edge.kind()),
              EntityForm.LINE,
              layout.line(edge).points(),
              fields,
              grid));
    }
    for (Node node : layout.nodes()) {
      entities.add(
          entity(
              ExportLayers.of(node.kind()),
              EntityForm.POINT,
              List.of(node.position()),
              ExportFields.ofNode(node, entities.size()),
              grid));
    }
    Point anywhere = layout.nodes().isEmpty() ? new Point(0, 0) : layout.nodes().get(0).position();
    entities.add(
        entity(
            ExportLayers.ORIGIN,
            EntityForm.POINT,
            List.of(anywhere),
            header(scenario, grid),
            grid));
    return entities;
  }

  private static Entity entity(
      String layer,
      EntityForm form,
      List<Point> points,
      Map<String, String> fields,
      ExportGrid grid) {
    return Entity.of(layer, form, points.stream().map(grid::place).toList(), fields);
  }

  private static Map<String, String> header(Scenario scenario, ExportGrid grid) {
    Map<String, String> fields =
        ExportFields.of(
            ExportFields.NAME,
            scenario.name(),
            ExportFields.AIRPORT,
            scenario.layout().code(),
            ExportFields.CREDIT,
            scenario.credit(),
            ExportFields.METRES_PER_UNIT,
            grid.metresPerUnit());
    grid.system().ifPresent(system -> fields.put(ExportFields.CRS, system.definition()));
    grid.origin()
        .ifPresent(
            origin ->
                fields.putAll(
                    ExportFields.of(
                        ExportFields.LATITUDE,
                        origin.latitude(),
                        ExportFields.LONGITUDE,
                        origin.longitude())));
    return fields;
  }

  /** How many flights pass along each edge, and how long they stand still there in all. */
  static Map<String, Map<String, String>> traffic(Plan plan) {
    Map<String, Integer> movements = new HashMap<>();
    for (PlannedFlight flight : plan.flights()) {
      Trajectory path = flight.trajectory();
      IntStream.range(0, path.steps())
          .boxed()
          .flatMap(step -> plan.network().link(path.link(step)).edgeIds().stream())
          .distinct()
          .forEach(id -> movements.merge(id, 1, Integer::sum));
    }
    Map<String, Long> waitingMs = new HashMap<>();
    Analysis.of(plan).edges().forEach(edge -> waitingMs.put(edge.edgeId(), edge.totalMs()));
    Map<String, Map<String, String>> traffic = new HashMap<>();
    for (Edge edge : plan.layout().edges()) {
      traffic.put(
          edge.id(),
          ExportFields.of(
              ExportFields.MOVEMENTS,
              movements.getOrDefault(edge.id(), 0),
              ExportFields.DELAY,
              waitingMs.getOrDefault(edge.id(), 0L) / 1000.0));
    }
    return traffic;
  }
}
