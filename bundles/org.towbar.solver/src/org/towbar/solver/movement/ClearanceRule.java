package org.towbar.solver.movement;

import java.util.function.IntConsumer;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;

/** {@link Rule#CLEARANCE}: an aircraft keeps others off the links that lie close to its own. */
final class ClearanceRule implements OccupancyRule {

  private final Network network;
  private final int firstLink;

  ClearanceRule(Network network, Numbering numbering) {
    this.network = network;
    firstLink = numbering.reserve(Resource.CLEARANCE, network.links().size());
  }

  @Override
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    network.link(link).near().forEach(near -> resources.accept(firstLink + near));
  }

  @Override
  public void claim(Task task, Trajectory route, Phase phase, Claim.Sink claims) {
    for (int step = phase.fromStep(); step < phase.untilStep(); step++) {
      claims.add(firstLink + route.link(step), route.timeMs(step), route.timeMs(step + 1), step);
    }
  }
}
