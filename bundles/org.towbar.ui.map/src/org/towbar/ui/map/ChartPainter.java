package org.towbar.ui.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.towbar.model.Point;

/** Draws one chart from the ground up, and remembers its labels while the scale stays the same. */
final class ChartPainter {
  /** How far symbols can reach beyond the pavement. */
  private static final double OVERHANG_PIXELS = 12;

  private final Chart chart;
  private final BackdropImage backdrop;
  private final boolean junctionsShown;
  private List<Label> labels = List.of();
  private double labelScale;

  ChartPainter(Chart chart, BackdropImage backdrop, boolean junctionsShown) {
    this.chart = chart;
    this.backdrop = backdrop;
    this.junctionsShown = junctionsShown;
  }

  void paint(Pen pen) {
    Viewport viewport = pen.viewport();
    pen.surface()
        .plate(new Rectangle(0, 0, viewport.width(), viewport.height()), 0, pen.color(Ink.GROUND));
    boolean tracing = chart.layout().backdrop().map(b -> backdrop.paint(pen, b)).orElse(false);

    Extent near = viewport.visible().grown(viewport.metres(OVERHANG_PIXELS));
    List<Way> visible =
        chart.ways().stream()
            .filter(way -> way.extent().grown(way.widthMetres() * 0.75).intersects(near))
            .toList();
    RunwayPainter runways = new RunwayPainter(pen, chart);
    // A backdrop is there to be traced, so it shows through the pavement.
    pen.translucent(
        tracing ? 0.6 : 1,
        () -> {
          new PavementPainter(pen, chart).paint(visible);
          runways.paintPavement(visible);
        });
    runways.paintMarkings();
    MarkingPainter markings = new MarkingPainter(pen, chart);
    markings.paint(visible);
    if (junctionsShown) {
      markings.paintJunctions();
    }

    if (labelScale != viewport.pixelsPerMetre()) {
      labels = LabelPlacer.place(pen, chart);
      labelScale = viewport.pixelsPerMetre();
    }
    labels.forEach(label -> label.paint(pen));
  }

  /** What the label at a position names, if the labels were last placed for this scale. */
  Optional<Hit> labelled(Viewport viewport, Point at) {
    return labels.stream()
        .filter(label -> labelScale == viewport.pixelsPerMetre() && label.covers(viewport, at))
        .flatMap(label -> label.subject().stream())
        .findFirst();
  }

  void paintSigns(Pen pen) {
    labels.stream()
        .filter(label -> label.style() == Label.Style.TAXIWAY)
        .forEach(label -> label.paint(pen));
  }
}
