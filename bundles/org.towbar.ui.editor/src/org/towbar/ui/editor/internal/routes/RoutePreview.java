package org.towbar.ui.editor.internal.routes;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Flight;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.SharedSelection;

/** Keeps the route of the selected stand or flight on a map. It is found off the UI thread. */
public final class RoutePreview {
  private final MapViewer viewer;
  private final SharedSelection selection;
  private final Runs runs;
  private final Jobs jobs;
  private final RouteFinder finder = new RouteFinder();
  private Route route = Route.NONE;
  private Optional<String> runway = Optional.empty();
  private List<Object> shownFor = List.of();
  private @Nullable JobProgress task;
  private boolean revealing;
  private BooleanSupplier hidden = () -> false;

  public RoutePreview(MapViewer viewer, SharedSelection selection, Runs runs, Jobs jobs) {
    this.viewer = viewer;
    this.selection = selection;
    this.runs = runs;
    this.jobs = jobs;
    MapCanvas map = viewer.map();
    map.addOverlay(pen -> shown().paint(pen, map));
    viewer.addSelectionChangedListener(event -> update());
    selection.changed().listen(map, this::update);
    runs.changed().follow(map, this::update);
  }

  /** Leaves the map to something else that shows a stand's movements. */
  public void hideWhile(BooleanSupplier condition) {
    hidden = condition;
  }

  private Route shown() {
    return hidden.getAsBoolean() ? Route.NONE : route;
  }

  /** What is said of the route on the map; empty if none is shown. */
  public String caption() {
    return route.caption();
  }

  /** How many edges the pushback of the route on the map blocks. */
  public int blockedEdges() {
    return route.blocked().size();
  }

  /** The line of the route on the map; empty if none is shown. */
  public List<Point> path() {
    return shown().path();
  }

  /** The selected flight, whose route comes before a stand's. */
  public Optional<Flight> flight() {
    return selection
        .get()
        .firstFlight()
        .flatMap(
            id ->
                viewer.open().scenario().flights().stream()
                    .filter(one -> one.id().equals(id))
                    .findFirst());
  }

  /** The one stand that is selected. */
  public Optional<Node> stand() {
    if (viewer.getSelectedEditParts().size() != 1) {
      return Optional.empty();
    }
    return viewer.selection().nodes().stream()
        .flatMap(id -> viewer.layout().findNode(id).stream())
        .filter(node -> node.kind() == NodeKind.STAND)
        .findFirst();
  }

  /** From now on, shows the routes of stands to this runway end. */
  public void leadTo(String runwayEnd) {
    runway = Optional.of(runwayEnd);
    update();
  }

  /** Brings the route into view, as soon as it is known. */
  public void reveal() {
    revealing = task != null;
    if (!revealing) {
      viewer.map().reveal(route.path());
    }
  }

  private void update() {
    Scenario scenario = viewer.open().scenario();
    Optional<String> flight = selection.get().firstFlight();
    Optional<Node> stand = stand();
    Optional<String> to = runway;
    Optional<Run> run =
        flight.flatMap(id -> runs.current()).filter(r -> r.isFrom(viewer.open()) && !r.isStale());
    List<Object> wanted = List.of(scenario, flight, stand, to, run);
    boolean abandoned =
        Optional.<JobProgress>ofNullable(task).filter(JobProgress::isCancelled).isPresent();
    if (wanted.equals(shownFor) && !abandoned) {
      return;
    }
    shownFor = wanted;
    Optional.<JobProgress>ofNullable(task).ifPresent(JobProgress::cancel);
    if (flight.isPresent()) {
      find(unused -> finder.ofFlight(scenario, flight.get(), run.map(Run::plan)));
    } else if (stand.isPresent()) {
      find(unused -> finder.fromStand(scenario, stand.get(), to));
    } else {
      show(Route.NONE);
    }
  }

  private void find(Jobs.Work<Route> work) {
    task =
        jobs.startQuietly(
            "Finding a route",
            work,
            this::show,
            failure -> show(Route.missing(Dialogs.describe(failure))));
  }

  private void show(Route found) {
    task = null;
    route = found;
    if (!viewer.map().isDisposed()) {
      viewer.map().redraw();
      if (revealing) {
        reveal();
      }
    }
  }
}
