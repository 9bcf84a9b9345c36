package org.towbar.ui.editor.internal.design;

import java.util.List;
import java.util.Optional;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.model.Layout;
import org.towbar.report.pictures.LayoutChanges;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Scenarios;

/** Marks on an option's map how its layout differs from its baseline's, as either is edited. */
public final class BaselineDifferences {
  private record Layouts(Layout baseline, Layout option) {}

  private final MapViewer viewer;
  private Optional<Layouts> asked = Optional.empty();
  private Optional<LayoutChanges> changes = Optional.empty();

  public BaselineDifferences(MapViewer viewer, Scenarios scenarios, Jobs jobs) {
    this.viewer = viewer;
    BackgroundUpdate<Optional<Layouts>, Optional<LayoutChanges>> update =
        new BackgroundUpdate<>(
            jobs,
            "Comparing with the baseline",
            () -> asked,
            pair -> pair.map(both -> new LayoutChanges(both.baseline(), both.option())),
            this::show);
    viewer.map().addOverlay(this::paint);
    scenarios
        .changed()
        .follow(
            viewer.map(),
            () -> {
              Optional<Layouts> now =
                  viewer
                      .open()
                      .baseline()
                      .map(
                          other ->
                              new Layouts(
                                  other.scenario().layout(), viewer.open().scenario().layout()));
              if (!now.equals(asked)) {
                asked = now;
                update.update();
              }
            });
  }

  private void show(Optional<LayoutChanges> found) {
    changes = found;
    if (!viewer.map().isDisposed()) {
      viewer.map().redraw();
    }
  }

  private void paint(MapPen pen) {
    changes.ifPresent(
        found -> {
          pen.translucent(0.7, () -> found.paintLines(pen));
          List<LegendKey> keys = found.keys(pen.palette());
          MapLegend.paintTopRight(
              pen,
              keys.isEmpty() ? "The same layout as the baseline" : "Against the baseline",
              keys);
        });
  }
}
