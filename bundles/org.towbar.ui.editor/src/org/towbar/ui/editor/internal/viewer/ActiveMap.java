package org.towbar.ui.editor.internal.viewer;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Finds the part that shows the active scenario's map. */
@Creatable
public final class ActiveMap {
  private final MApplication application;
  private final EModelService model;
  private final Scenarios scenarios;

  @Inject
  public ActiveMap(MApplication application, EModelService model, Scenarios scenarios) {
    this.application = application;
    this.model = model;
    this.scenarios = scenarios;
  }

  public Optional<MPart> part() {
    return scenarios
        .active()
        .flatMap(
            open ->
                model.findElements(application, null, MPart.class).stream()
                    .filter(part -> part.getTransientData().get(Parts.SCENARIO) == open)
                    .findFirst());
  }

  /** The viewer, once the map has been shown. */
  public Optional<MapViewer> viewer() {
    return part().map(MPart::getContext).map(context -> context.get(MapViewer.class));
  }

  /** Hands the keyboard back to the map. */
  public void focus() {
    part().ifPresent(part -> part.getContext().get(EPartService.class).activate(part, true));
  }
}
