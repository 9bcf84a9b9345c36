package org.towbar.drawing.map;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.towbar.drawing.Box;
import org.towbar.model.Backdrop;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Draws one map from the ground up, and remembers its labels while the scale stays the same. */
public final class MapPainter {
  /** How far symbols can reach beyond the pavement. */
  private static final double OVERHANG_PIXELS = 12;

  private final AirportMap airport;
  private final BiPredicate<MapPen, Backdrop> backdrop;
  private final boolean junctionsShown;
  private List<MapLabel> labels = List.of();
  private double labelScale;

  /** Leaves out the layout's backdrop and its junctions. */
  public MapPainter(AirportMap airport) {
    this(airport, (pen, image) -> false, false);
  }

  /** The backdrop's painter tells whether it had a picture to draw. */
  public MapPainter(
      AirportMap airport, BiPredicate<MapPen, Backdrop> backdrop, boolean junctionsShown) {
    this.airport = airport;
    this.backdrop = backdrop;
    this.junctionsShown = junctionsShown;
  }

  public void paint(MapPen pen) {
    Viewport viewport = pen.viewport();
    pen.surface()
        .plate(new Box(0, 0, viewport.width(), viewport.height()), 0, pen.colour(Ink.GROUND));
    boolean tracing = airport.layout().backdrop().map(b -> backdrop.test(pen, b)).orElse(false);

    Extent near = viewport.visible().grown(viewport.metres(OVERHANG_PIXELS));
    List<EdgeShape> visible =
        airport.ways().stream()
            .filter(way -> way.extent().grown(way.widthMetres() * 0.75).intersects(near))
            .toList();
    RunwayPainter runways = new RunwayPainter(pen, airport);
    // A backdrop is there to be traced, so it shows through the pavement.
    pen.translucent(
        tracing ? 0.6 : 1,
        () -> {
          new PavementPainter(pen, airport).paint(visible);
          runways.paintPavement(visible);
        });
    paintBackdropLines(pen, near);
    runways.paintMarkings();
    MarkingPainter markings = new MarkingPainter(pen, airport);
    markings.paint(visible);
    if (junctionsShown) {
      markings.paintJunctions();
    }

    if (labelScale != viewport.pixelsPerMetre()) {
      labels = LabelPlacer.place(pen, airport);
      labelScale = viewport.pixelsPerMetre();
    }
    labels.forEach(label -> label.paint(pen));
  }

  /** Over the pavement, since a drawing's markings and outlines would be hidden under it. */
  private void paintBackdropLines(MapPen pen, Extent near) {
    if (airport.layout().source().backdropLines().isEmpty()) {
      return;
    }
    Shapes lines = pen.shapes();
    for (Polyline line : airport.layout().source().backdropLines()) {
      if (Extent.of(line.points()).intersects(near)) {
        lines.line(line.points());
      }
    }
    pen.translucent(0.5, () -> lines.strokeFlat(pen.colour(Ink.FAINT_TEXT), 1));
  }

  /** What the label at a position names, if the labels were last placed for this scale. */
  public Optional<MapHit> labelled(Viewport viewport, Point at) {
    return labels.stream()
        .filter(label -> labelScale == viewport.pixelsPerMetre() && label.covers(viewport, at))
        .flatMap(label -> label.subject().stream())
        .findFirst();
  }

  public void paintSigns(MapPen pen) {
    labels.stream()
        .filter(label -> label.style() == MapLabel.Style.TAXIWAY)
        .forEach(label -> label.paint(pen));
  }

  /** Where the signs of runways, taxiways and holding points lie in a picture. */
  public List<Box> signs(Viewport viewport) {
    return labels.stream()
        .filter(
            label ->
                label.style() != MapLabel.Style.STAND && label.style() != MapLabel.Style.TERMINAL)
        .map(label -> label.box(viewport))
        .toList();
  }

  /** How large a stand's arrowhead is at a scale, which its label has to clear. */
  public static double standPixels(Viewport viewport) {
    return Math.min(viewport.pixels(18), Math.min(8, 1.5 + viewport.pixels(5)));
  }
}
