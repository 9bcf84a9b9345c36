package org.towbar.ui.editor.internal;

import jakarta.inject.Named;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.Zoomable;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.StatusLine;

/**
 * Runs the menu commands for maps: zooming the map or graph on screen, and exporting the layout's.
 */
public final class MapHandler {
  private static final String ACTION = "org.towbar.ui.editor.action";

  @CanExecute
  public boolean canExecute(ActiveMap active, MWindow window) {
    return active.viewer().isPresent() || zoomed(window).isPresent();
  }

  @Execute
  public void execute(
      @Named(ACTION) String action,
      ActiveMap active,
      MWindow window,
      Jobs jobs,
      StatusLine status) {
    Optional<Zoomable> shown = zoomed(window);
    Optional<MapViewer> edited = active.viewer();
    switch (action) {
      case "zoomIn" -> shown.ifPresent(Zoomable::zoomIn);
      case "zoomOut" -> shown.ifPresent(Zoomable::zoomOut);
      case "fit" -> shown.ifPresent(Zoomable::fit);
      case "png" -> edited.ifPresent(viewer -> MapExport.png(viewer, jobs, status));
      case "svg" -> edited.ifPresent(viewer -> MapExport.svg(viewer, jobs, status));
      default -> throw new IllegalArgumentException("The map has no action " + action);
    }
  }

  /**
   * The one that is nearest to the keyboard focus, or failing that the first in the main window.
   */
  private static Optional<Zoomable> zoomed(MWindow window) {
    return Stream.concat(
            Stream.iterate(
                Display.getCurrent().getFocusControl(), Objects::nonNull, Control::getParent),
            Stream.of(window.getWidget()))
        .flatMap(MapHandler::onScreen)
        .findFirst();
  }

  private static Stream<Zoomable> onScreen(@Nullable Object control) {
    if (control instanceof Zoomable map) {
      return Stream.of(map);
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren())
            .filter(Control::getVisible)
            .flatMap(MapHandler::onScreen)
        : Stream.empty();
  }
}
