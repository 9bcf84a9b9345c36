package org.towbar.ui.results.internal.time;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Replay;
import org.towbar.model.PlannedFlight;
import org.towbar.ui.results.internal.Legend;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** The selected flight's progress along its route, with the flights that it met there. */
public final class TimeDistancePart extends RunPart {
  private final EmptyState state;
  private final TimeDistanceDiagram diagram;
  private final Legend legend;
  private @Nullable Replay replay;

  @Inject
  TimeDistancePart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    state = Widgets.grow(new EmptyState(content(), target -> selectWorst()));
    Composite column = Widgets.column(state.content());
    Composite row = Widgets.row(column, 2);
    Button closeUp = new Button(row, SWT.CHECK);
    closeUp.setText("Close up where they meet");
    diagram = new TimeDistanceDiagram(column, workspace.time());
    Widgets.grow(diagram);
    legend = Widgets.grow(new Legend(row, diagram::keys));
    closeUp.addListener(SWT.Selection, event -> diagram.setCloseUp(closeUp.getSelection()));
    diagram.onPick(id -> workspace.select(id.toString()));
  }

  private void selectWorst() {
    shown().flatMap(run -> run.plan().worst()).map(PlannedFlight::id).ifPresent(workspace::select);
  }

  @Override
  protected void show(Run run) {
    replay = new Replay(run.analysis());
  }

  @Override
  protected void select(Run run, Selection selection) {
    Optional<FlightDelay> flight = selection.firstFlight().flatMap(run.analysis()::find);
    if (flight.isPresent()) {
      diagram.show(run.analysis(), Objects.requireNonNull(replay), flight.get());
      legend.redraw();
      state.showContent();
    } else {
      state.showNotice(
          "Select a flight in any view, or <a href=\"worst\">take the most delayed one</a>.");
    }
  }
}
