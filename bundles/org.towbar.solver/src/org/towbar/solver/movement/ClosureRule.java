package org.towbar.solver.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.solver.Task;

/** {@link Rule#CLOSURES}: nobody is on a link while it is closed. */
final class ClosureRule implements OccupancyRule {

  private final Network network;
  private final Map<Integer, Integer> resourceByLink = new HashMap<>();

  ClosureRule(Network network, Numbering numbering) {
    this.network = network;
    for (int link = 0; link < network.links().size(); link++) {
      if (!network.link(link).closures().isEmpty()) {
        resourceByLink.put(link, numbering.reserve(Resource.CLOSURE, 1));
      }
    }
  }

  @Override
  public void needs(int link, IntConsumer resources) {
    Integer resource = resourceByLink.get(link);
    if (resource != null) {
      resources.accept(resource);
    }
  }

  @Override
  public void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {
    resourceByLink.forEach(
        (link, resource) ->
            network
                .link(link)
                .closures()
                .forEach(span -> claims.add(resource, span.fromMs(), span.untilMs(), -1)));
  }
}
