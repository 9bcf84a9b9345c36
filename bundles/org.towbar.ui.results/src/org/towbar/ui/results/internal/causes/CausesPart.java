package org.towbar.ui.results.internal.causes;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.CauseGraph;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Reason;
import org.towbar.drawing.LegendKey;
import org.towbar.model.Figures;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.results.chart.Tooltips;
import org.towbar.ui.results.internal.Legend;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** Who delayed whom, and by how much. */
public final class CausesPart extends RunPart {
  private final GraphCanvas canvas;
  private final Label extent;
  private Excerpt largest = new Excerpt(List.of());
  private Excerpt drawn = largest;

  @Inject
  CausesPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    Composite row = Widgets.row(content(), 2);
    Widgets.grow(new Legend(row, CausesPart::keys));
    canvas = Widgets.grow(new GraphCanvas(content()));
    Widgets.zoomTools(Widgets.toolBar(row), canvas::zoomIn, canvas::zoomOut, canvas::fit);
    extent = Widgets.hint(Widgets.row(content(), 1), "");
    canvas.addListener(SWT.MouseDown, event -> flightAt(event).ifPresent(workspace::select));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> workspace.selection().get().firstFlight().ifPresent(workspace::replay));
    Tooltips.follow(canvas, this::tip);
    Theme.changed()
        .listen(
            canvas,
            new WhenShown(canvas, () -> shown().ifPresent(run -> draw(run.analysis(), drawn))));
  }

  private static List<LegendKey> keys() {
    return List.of(
        new LegendKey(
            Reason.PUSHBACK.label(), Hues.of(Reason.PUSHBACK).in(DrawingCanvas.palette())),
        new LegendKey(
            Reason.UNABLE_TO_PUSH.label() + " (dashed)",
            Hues.of(Reason.UNABLE_TO_PUSH).in(DrawingCanvas.palette())),
        new LegendKey(Reason.TRAFFIC.label(), Hues.of(Reason.TRAFFIC).in(DrawingCanvas.palette())),
        new LegendKey(
            "Another cause", Hues.of(Reason.WAKE_SEPARATION).in(DrawingCanvas.palette())));
  }

  private Optional<String> flightAt(Event event) {
    return canvas.at(event.x, event.y, FlightFigure.class).map(FlightFigure::id);
  }

  private Optional<String> tip(Event event) {
    return canvas
        .at(event.x, event.y, FlightFigure.class)
        .map(FlightFigure::sentence)
        .or(
            () ->
                canvas
                    .at(event.x, event.y, ArrowFigure.class)
                    .map(arrow -> arrow.sentence(shown().orElseThrow().plan())));
  }

  @Override
  protected Optional<String> notice(Run run) {
    return run.analysis().graph().arrows().isEmpty()
        ? super.notice(run)
            .or(
                () ->
                    Optional.of(
                        "No flight delays another in this plan. Pick another under Runs, or add traffic."))
        : Optional.empty();
  }

  @Override
  protected void show(Run run) {
    largest = Excerpt.largest(run.analysis().graph());
    draw(run.analysis(), largest);
  }

  @Override
  protected void select(Run run, Selection selection) {
    CauseGraph graph = run.analysis().graph();
    Optional<FlightDelay> first = selection.firstFlight().flatMap(run.analysis()::find);
    if (first.isPresent() && !drawn.explains(graph, first.get().index())) {
      draw(run.analysis(), largest.including(graph, first.get().index()));
    }
    mark();
    canvas.flights().stream()
        .filter(FlightFigure::isSelected)
        .findFirst()
        .ifPresent(canvas::reveal);
  }

  private void draw(Analysis analysis, Excerpt excerpt) {
    drawn = excerpt;
    canvas.show(
        excerpt.pieces().stream()
            .map(arrows -> new GraphPiece(analysis, arrows, canvas.getFont()))
            .toList());
    int all = analysis.graph().arrows().size();
    extent.setText(
        "An arrow runs from the flight to blame to the one that it delayed."
            + (excerpt.arrows() < all
                ? " Showing %s of %s, largest chains first; select any flight to see its own."
                    .formatted(excerpt.arrows(), Figures.whole(all))
                : ""));
    mark();
  }

  private void mark() {
    Set<String> selected = workspace.selection().get().flights();
    canvas.flights().forEach(figure -> figure.setSelected(selected.contains(figure.id())));
  }
}
