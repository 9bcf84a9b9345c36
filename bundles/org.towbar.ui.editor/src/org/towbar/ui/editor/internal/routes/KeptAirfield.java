package org.towbar.ui.editor.internal.routes;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;

/** Keeps a scenario's network until its layout changes. Any thread may ask, and it may block. */
public final class KeptAirfield {
  private volatile @Nullable Airfield kept;

  public Airfield of(Scenario scenario) {
    Airfield known = kept;
    Airfield airfield =
        known != null && known.layout() == scenario.layout()
            ? known.withSettings(scenario.settings()).withOperations(scenario.operations())
            : Airfield.of(scenario);
    kept = airfield;
    return airfield;
  }
}
