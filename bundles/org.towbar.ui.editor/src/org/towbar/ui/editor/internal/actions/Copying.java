package org.towbar.ui.editor.internal.actions;

import java.util.Optional;
import java.util.function.Supplier;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Clipping;
import org.towbar.ui.editor.internal.commands.PasteElements;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** Cut, copy and paste of layout. What is copied can be pasted into any open scenario. */
final class Copying {
  private static final String CLIPPING = Clipping.class.getName();

  private final MapViewer viewer;
  private final Supplier<Point> place;

  Copying(MapViewer viewer, Supplier<Point> place) {
    this.viewer = viewer;
    this.place = place;
  }

  boolean canPaste() {
    return clipping().isPresent();
  }

  void copy() {
    viewer
        .map()
        .getDisplay()
        .setData(CLIPPING, Clipping.of(viewer.open().scenario(), viewer.selection()));
  }

  void cut() {
    Clipping cut = Clipping.of(viewer.open().scenario(), viewer.selection());
    if (Deletion.run(viewer.open(), viewer.selection())) {
      viewer.map().getDisplay().setData(CLIPPING, cut);
    }
  }

  /** Pastes around the place where the planner is pointing. */
  void paste() {
    clipping()
        .ifPresent(
            copied -> {
              Point from = copied.centre();
              Point to = place.get();
              viewer.perform(new PasteElements(copied, to.x() - from.x(), to.y() - from.y()));
            });
  }

  /** Pastes at the same coordinates, which carries a change from one variant to another. */
  void pasteInPlace() {
    clipping().ifPresent(copied -> viewer.perform(new PasteElements(copied, 0, 0)));
    viewer.map().reveal(viewer.selectedPoints());
  }

  private Optional<Clipping> clipping() {
    return viewer.map().getDisplay().getData(CLIPPING) instanceof Clipping copied
        ? Optional.of(copied)
        : Optional.empty();
  }
}
