package org.towbar.ui.editor.internal;

import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Runs the menu commands that act on the active scenario's map. */
public final class MapHandler {
  private static final String ACTION = "org.towbar.ui.editor.action";

  @CanExecute
  public boolean canExecute(MApplication application, EModelService model, Scenarios scenarios) {
    return MapEditor.active(application, model, scenarios).isPresent();
  }

  @Execute
  public void execute(
      @Named(ACTION) String action,
      MApplication application,
      EModelService model,
      Scenarios scenarios,
      Parts parts,
      Jobs jobs) {
    MapViewer viewer = MapEditor.active(application, model, scenarios).orElseThrow().viewer();
    parts.showLayout();
    switch (action) {
      case "zoomIn" -> viewer.map().zoomIn();
      case "zoomOut" -> viewer.map().zoomOut();
      case "fit" -> viewer.map().fit();
      case "png" -> MapExport.png(viewer, jobs);
      case "svg" -> MapExport.svg(viewer, jobs);
      default -> throw new IllegalArgumentException("The map has no action " + action);
    }
  }
}
