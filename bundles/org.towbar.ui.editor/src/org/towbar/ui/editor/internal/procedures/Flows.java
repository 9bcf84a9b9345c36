package org.towbar.ui.editor.internal.procedures;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.checks.design.RouteTrial;
import org.towbar.model.PreferredDirection;
import org.towbar.model.Scenario;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Signal;

/** Which preferred directions and standard route the map shows, and how the routes fare. */
@Creatable
@Singleton
public final class Flows {
  private final Signal changed = new Signal();
  private Optional<Scenario> tried = Optional.empty();
  private List<RouteTrial> trials = List.of();
  private List<String> runwayEnds = List.of();
  private List<StandardRoute> picked = List.of();

  @Inject
  public Flows(Scenarios scenarios, Jobs jobs) {
    BackgroundUpdate<Optional<Scenario>, List<RouteTrial>> update =
        new BackgroundUpdate<>(
            jobs,
            "Trying the standard routes",
            () -> tried,
            scenario -> scenario.map(RouteTrial::of).orElse(List.of()),
            found -> {
              trials = found;
              changed.fire();
            });
    Runnable follow =
        () -> {
          tried =
              scenarios
                  .active()
                  .map(OpenScenario::scenario)
                  .filter(scenario -> !scenario.operations().procedures().routes().isEmpty());
          update.update();
        };
    scenarios.changed().listen(follow);
    follow.run();
  }

  public Signal changed() {
    return changed;
  }

  /** Empty until the route has been tried. */
  public Optional<RouteTrial> trialOf(StandardRoute route) {
    return trials.stream().filter(trial -> trial.route().equals(route)).findFirst();
  }

  public List<StandardRoute> pickedRoutes() {
    return picked;
  }

  public void pick(List<StandardRoute> routes) {
    picked = routes;
    changed.fire();
  }

  /** Limits the map to the directions that hold for these runway ends; none shows them all. */
  public void showDirectionsFor(List<String> ends) {
    runwayEnds = ends;
    changed.fire();
  }

  List<PreferredDirection> shownOf(TaxiProcedures procedures) {
    if (runwayEnds.isEmpty()) {
      return procedures.directions();
    }
    return runwayEnds.stream()
        .flatMap(end -> procedures.forwardsFor(end).entrySet().stream())
        .map(way -> new PreferredDirection(way.getKey(), way.getValue(), runwayEnds))
        .toList();
  }
}
