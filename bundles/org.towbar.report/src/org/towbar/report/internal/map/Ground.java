package org.towbar.report.internal.map;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Runway;
import org.towbar.report.page.Colours;
import org.towbar.report.page.Svg;

/** Draws the layout itself, in greys that leave the colour to the data. */
final class Ground {
  private static final String BACKGROUND = "#f5f7f9";
  private static final String APRON = "#e6eaee";
  private static final String TERMINAL = "#c9d5e0";
  private static final String TAXIWAY = "#b9c2cb";
  private static final String RUNWAY = "#6b7783";
  private static final double TAXIWAY_METRES = 14;
  private static final double RUNWAY_METRES = 45;

  /** Below this many pixels to the metre, stand names would hide the map. */
  private static final double NAMING_SCALE = 0.25;

  private final Svg svg;
  private final View view;
  private final Layout layout;

  Ground(Svg svg, View view, Layout layout) {
    this.svg = svg;
    this.view = view;
    this.layout = layout;
  }

  void pavement() {
    svg.rectangle(0, 0, view.width(), view.height(), BACKGROUND, "");
    for (Area.Kind kind : Area.Kind.values()) {
      layout.areas().stream()
          .filter(area -> area.kind() == kind && area.outline().size() > 2)
          .forEach(
              area ->
                  svg.add(
                      "path",
                      area.name(),
                      "d",
                      view.path(area.outline()) + "Z",
                      "fill",
                      kind == Area.Kind.APRON ? APRON : TERMINAL));
    }
    double taxiway = Math.min(8, Math.max(1.5, TAXIWAY_METRES * view.scale()));
    stroke(
        edges(edge -> edge.kind() == EdgeKind.LEAD_IN),
        TAXIWAY,
        Math.max(0.8, taxiway / 3),
        "round");
    stroke(
        edges(edge -> edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON),
        TAXIWAY,
        taxiway,
        "round");
    // Some files give a runway only as the nodes on it.
    String runways =
        edges(edge -> edge.kind() == EdgeKind.RUNWAY)
            + layout.places().runways().stream()
                .map(runway -> view.path(runway.nodes().stream().map(Node::position).toList()))
                .collect(Collectors.joining());
    stroke(runways, RUNWAY, Math.min(24, Math.max(4, RUNWAY_METRES * view.scale())), "butt");
    String dots =
        layout.stands().stream()
            .map(stand -> view.path(List.of(stand.position())) + "h.1")
            .collect(Collectors.joining());
    stroke(dots, RUNWAY, Math.max(2, taxiway * 0.7), "round");
  }

  private String edges(Predicate<Edge> wanted) {
    return layout.edges().stream()
        .filter(wanted)
        .map(edge -> view.path(layout.line(edge).points()))
        .collect(Collectors.joining());
  }

  private void stroke(String path, String colour, double width, String cap) {
    if (!path.isEmpty()) {
      svg.add(
          "path",
          "",
          "d",
          path,
          "fill",
          "none",
          "stroke",
          colour,
          "stroke-width",
          width,
          "stroke-linecap",
          cap,
          "stroke-linejoin",
          "round");
    }
  }

  void runwayNames(Labels labels) {
    for (Runway runway : layout.places().runways()) {
      Point middle =
          runway
              .nodes()
              .get(0)
              .position()
              .towards(runway.nodes().get(runway.nodes().size() - 1).position(), 0.5);
      runway
          .ends()
          .forEach(
              end -> labels.beyond(middle, end.threshold(), end.name(), 13, Colours.INK, "bold"));
    }
  }

  /** Where not all names fit, those of the given stands, by id, come first. */
  void standNames(Labels labels, Set<String> first) {
    if (view.scale() < NAMING_SCALE) {
      return;
    }
    for (Node stand :
        layout.stands().stream()
            .sorted(Comparator.comparing(node -> !first.contains(node.id())))
            .toList()) {
      Point taxiway =
          layout.edgesAt(stand.id()).stream()
              .map(edge -> layout.node(edge.otherEnd(stand.id())).position())
              .findFirst()
              .orElse(stand.position());
      labels.beyond(taxiway, stand.position(), stand.label(), 10, Colours.MUTED, "normal");
    }
  }
}
