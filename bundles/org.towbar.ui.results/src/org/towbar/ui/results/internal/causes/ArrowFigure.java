package org.towbar.ui.results.internal.causes;

import org.eclipse.draw2d.ConnectionLocator;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.swt.SWT;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.Reason;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.map.GcSurface;
import org.towbar.ui.results.chart.DrawingCanvas;

/** An arrow from the flight to blame to the one that it delayed, labelled with the seconds. */
final class ArrowFigure extends PolylineConnection {
  private final CauseGraph.Arrow arrow;
  private final Label label;

  ArrowFigure(CauseGraph.Arrow arrow, PointList route) {
    this.arrow = arrow;
    setPoints(route);
    setLineWidth(arrow.ms() < 30_000 ? 1 : arrow.ms() < 120_000 ? 2 : 3);
    setLineStyle(arrow.reason() == Reason.UNABLE_TO_PUSH ? SWT.LINE_DASH : SWT.LINE_SOLID);
    setForegroundColor(GcSurface.color(Hues.of(arrow.reason()).in(DrawingCanvas.palette())));
    PolygonDecoration head = new PolygonDecoration();
    head.setScale(8, 4);
    setTargetDecoration(head);
    label = new Label(Figures.seconds(arrow.ms()) + " s");
    label.setOpaque(true);
    label.setBackgroundColor(GcSurface.color(DrawingCanvas.palette().paper()));
    label.setForegroundColor(GcSurface.color(DrawingCanvas.palette().text()));
    add(label, new ConnectionLocator(this, ConnectionLocator.MIDDLE));
  }

  String sentence(Plan plan) {
    return "%s delayed %s by %s: %s"
        .formatted(
            plan.flights().get(arrow.blocker()).id(),
            plan.flights().get(arrow.delayed()).id(),
            label.getText(),
            arrow.reason().label());
  }
}
