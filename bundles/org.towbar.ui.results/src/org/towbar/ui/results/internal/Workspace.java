package org.towbar.ui.results.internal;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.ui.results.internal.export.Exports;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** The workbench's services, as every result view needs them. */
@Creatable
public record Workspace(
    Runs runs, SharedSelection selection, ReplayTime time, Parts parts, Exports exports) {
  @Inject
  public Workspace {}

  public void select(String flightId) {
    selection.set(Selection.ofFlights(List.of(flightId)));
  }

  /** Opens the replay at the time and place of a flight's main delay. */
  public void replay(String flightId) {
    parts.show(PartIds.REPLAY);
    selection.reveal(Selection.ofFlights(List.of(flightId)));
  }
}
