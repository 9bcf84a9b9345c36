package org.towbar.ui.results.internal.time;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.replay.Replay;
import org.towbar.model.PlannedFlight;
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
  private @Nullable Replay replay;

  @Inject
  TimeDistancePart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    state = Widgets.grow(new EmptyState(content(), target -> selectWorst()));
    diagram = new TimeDistanceDiagram(state.content(), workspace.time());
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
      state.showContent();
    } else {
      state.showNotice("Select a flight in any view, or <a>take the most delayed one</a>.");
    }
  }
}
