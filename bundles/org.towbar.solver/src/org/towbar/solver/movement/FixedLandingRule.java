package org.towbar.solver.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.solver.Task;

/**
 * The landings of {@link Rule#RUNWAY_OCCUPANCY} without the runway model. Each has its runway for a
 * set time before its arrival is ready, and no plan moves it.
 */
final class FixedLandingRule implements OccupancyRule {

  private final Network network;
  private final long landingMs;
  private final Map<String, Integer> resourceByRunway = new HashMap<>();

  FixedLandingRule(Network network, Settings settings, Numbering numbering) {
    this.network = network;
    landingMs = settings.ms(Settings.LANDING_OCCUPANCY);
    for (Vertex vertex : network.vertices()) {
      vertex
          .runways()
          .forEach(
              runway ->
                  resourceByRunway.computeIfAbsent(
                      runway, key -> numbering.reserve(Resource.FIXED_LANDINGS, 1)));
    }
  }

  @Override
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    for (int end : List.of(network.link(link).from(), network.link(link).to())) {
      network
          .vertex(end)
          .runways()
          .forEach(runway -> resourceOf(runway).ifPresent(resources::accept));
    }
  }

  /**
   * An arrival's first step is how it gets out of the way, so no landing on its runway forbids it.
   */
  @Override
  public void adjustNeeds(Task task, Trajectory route, int step, Set<Integer> resources) {
    if (step == 0 && task.lands()) {
      resourceOf(task.runway()).ifPresent(resources::remove);
    }
  }

  @Override
  public void needs(Task task, Phase onRunway, Claim.Sink needs) {
    if (onRunway.fromMs() < onRunway.untilMs()) {
      resourceOf(task.runway())
          .ifPresent(
              resource ->
                  needs.add(resource, onRunway.fromMs(), onRunway.untilMs(), onRunway.fromStep()));
    }
  }

  @Override
  public void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {
    for (int index = 0; landingMs > 0 && index < tasks.size(); index++) {
      Task task = tasks.get(index);
      Integer resource = resourceByRunway.get(task.runway());
      if (task.lands() && resource != null) {
        claims.add(resource, task.readyMs() - landingMs, task.readyMs(), index);
      }
    }
  }

  private Optional<Integer> resourceOf(String runway) {
    return Optional.ofNullable(resourceByRunway.get(runway));
  }
}
