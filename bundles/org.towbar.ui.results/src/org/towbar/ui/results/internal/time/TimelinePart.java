package org.towbar.ui.results.internal.time;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.report.pictures.Hues;
import org.towbar.ui.results.chart.DrawingCanvas;
import org.towbar.ui.results.internal.Legend;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** A row for each flight, with a bar for each thing that it does. */
public final class TimelinePart extends RunPart {
  private enum Rows {
    ALL("All flights, on the clock"),
    WORST("Delayed flights, worst first"),
    MET("The selected flight and those it met");

    private final String label;

    Rows(String label) {
      this.label = label;
    }
  }

  private final Combo choice;
  private final TimelineCanvas timeline;

  @Inject
  TimelinePart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    Composite row = Widgets.row(content(), 2);
    choice = new Combo(row, SWT.READ_ONLY);
    Stream.of(Rows.values()).forEach(rows -> choice.add(rows.label));
    choice.select(0);
    Widgets.grow(new Legend(row, () -> Hues.activityKeys(DrawingCanvas.palette())));
    timeline = Widgets.grow(new TimelineCanvas(content(), workspace));
    choice.addListener(
        SWT.Selection,
        event ->
            shown()
                .ifPresent(
                    run -> {
                      show(run);
                      select(run, workspace.selection().get());
                    }));
  }

  @Override
  public void focus() {
    timeline.setFocus();
  }

  private Rows rows() {
    return Rows.values()[choice.getSelectionIndex()];
  }

  @Override
  protected void show(Run run) {
    Analysis analysis = run.analysis();
    if (rows() == Rows.ALL) {
      timeline.show(
          analysis, byReadyTime(analysis.flights().stream()), TimelineCanvas.Axis.CLOCK, "");
    } else if (rows() == Rows.WORST) {
      timeline.show(
          analysis,
          analysis.worst(Integer.MAX_VALUE),
          TimelineCanvas.Axis.SINCE_READY,
          "No flight is delayed.");
    }
  }

  @Override
  protected void select(Run run, Selection selection) {
    Analysis analysis = run.analysis();
    if (rows() == Rows.MET) {
      Stream<Integer> met =
          selection.firstFlight().flatMap(analysis::find).stream()
              .flatMap(
                  flight ->
                      Stream.concat(
                          Stream.of(flight.index()),
                          analysis.graph().met(flight.index()).stream()));
      timeline.show(
          analysis,
          byReadyTime(met.map(analysis::flight)),
          TimelineCanvas.Axis.CLOCK,
          "Select a flight in any view.");
    }
    timeline.revealSelection();
  }

  private static List<FlightDelay> byReadyTime(Stream<FlightDelay> flights) {
    return flights.sorted(Comparator.comparingLong(delay -> delay.flight().readyMs())).toList();
  }
}
