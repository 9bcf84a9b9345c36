package org.towbar.ui.editor.internal;

import java.util.Optional;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/**
 * Keeps the active scenario's map and the shared selection alike. Ids mean other things in another
 * airport, so a map that is not on top keeps its own selection until it is.
 */
final class SelectionLink {
  private final MapViewer viewer;
  private final RoutePreview routes;
  private final Scenarios scenarios;
  private final SharedSelection shared;
  private boolean active;
  private boolean following;

  private SelectionLink(
      MapViewer viewer, RoutePreview routes, Scenarios scenarios, SharedSelection shared) {
    this.viewer = viewer;
    this.routes = routes;
    this.scenarios = scenarios;
    this.shared = shared;
  }

  static void connect(
      MapViewer viewer, RoutePreview routes, Scenarios scenarios, SharedSelection shared) {
    SelectionLink link = new SelectionLink(viewer, routes, scenarios, shared);
    viewer.addSelectionChangedListener(event -> link.publish());
    shared.changed().listen(viewer.map(), link::follow);
    shared.revealed().listen(viewer.map(), link::reveal);
    scenarios.changed().follow(viewer.map(), link::activate);
  }

  private void activate() {
    boolean was = active;
    active = scenarios.active().equals(Optional.of(viewer.open()));
    if (active && !was) {
      Selection own = viewer.selection();
      shared.set(new Selection(shared.get().flights(), own.nodes(), own.edges()));
    }
  }

  private void publish() {
    if (active && !following) {
      shared.set(viewer.selection());
    }
  }

  private void follow() {
    if (active) {
      following = true;
      try {
        viewer.select(shared.get());
      } finally {
        following = false;
      }
    }
  }

  private void reveal() {
    if (active && viewer.selection().isEmpty()) {
      routes.reveal();
    } else if (active) {
      viewer.map().goTo(viewer.selectedPoints());
    }
  }
}
