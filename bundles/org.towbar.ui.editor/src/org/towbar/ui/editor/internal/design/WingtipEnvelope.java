package org.towbar.ui.editor.internal.design;

import java.util.Optional;
import org.towbar.checks.design.DesignRules;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.AircraftType;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Footprint;
import org.towbar.model.Node;
import org.towbar.model.Polyline;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/**
 * Draws the ground that the wings sweep on the route shown, and the selected stand's largest
 * aircraft.
 */
record WingtipEnvelope(MapViewer viewer, RoutePreview routes) implements Overlay {
  @Override
  public void paint(MapPen pen) {
    Optional<Node> stand = routes.stand();
    if (stand.isEmpty() && routes.path().isEmpty()) {
      return;
    }
    DesignRules rules = new DesignRules(viewer.open().scenario());
    Optional<AircraftType> aircraft =
        routes.flight().map(Flight::aircraftType).or(() -> stand.map(rules::aircraft));
    if (aircraft.isEmpty()) {
      return;
    }
    Colour ink = pen.colour(Ink.ROUTE);
    double span = aircraft.get().spanMetres();
    pen.translucent(
        0.18, () -> pen.shapes().line(routes.path()).strokeFlat(ink, pen.viewport().pixels(span)));
    stand
        .flatMap(node -> Footprint.of(viewer.layout(), node, aircraft.get()))
        .ifPresent(
            footprint -> {
              double margin = rules.metres(Clearance.STAND_TO_STAND, aircraft.get().wingspanCode());
              Shapes outline = pen.shapes().line(Polyline.around(footprint.outline()).points());
              pen.translucent(0.18, () -> outline.stroke(ink, pen.viewport().pixels(2 * margin)));
              pen.translucent(0.35, () -> outline.fill(ink));
              outline.outline(ink, 1.2);
            });
    pen.note(
        "Wingtips of " + aircraft.get().code() + ": " + Figures.rounded(span, 1) + " m",
        12,
        72,
        ink);
  }
}
