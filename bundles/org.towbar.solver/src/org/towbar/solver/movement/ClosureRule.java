package org.towbar.solver.movement;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntConsumer;
import org.towbar.model.Clock;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.TimeSpan;
import org.towbar.solver.Task;

/** {@link Rule#CLOSURES}: nobody is on a link while it is closed. */
final class ClosureRule implements OccupancyRule {

  private static final long BACKLOG_PER_FLIGHT_MS = 30 * 60_000;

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
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    Integer resource = resourceByLink.get(link);
    if (resource != null) {
      resources.accept(resource);
    }
  }

  @Override
  public void claimInAdvance(List<Task> tasks, Claim.FixedSink claims) {
    resourceByLink.forEach(
        (link, resource) -> claim(resource, network.link(link).closures(), tasks, claims));
  }

  /**
   * Claims a resource for some closures, with the daily ones for longer than any backlog could
   * last.
   */
  static void claim(
      int resource, List<TimeSpan> closures, List<Task> tasks, Claim.FixedSink claims) {
    for (TimeSpan closure : closures) {
      List<TimeSpan> spans = List.of(closure);
      if (closure.daily() && !tasks.isEmpty()) {
        LongSummaryStatistics ready = tasks.stream().mapToLong(Task::readyMs).summaryStatistics();
        spans =
            closure.during(
                ready.getMin() - Clock.DAY_MS,
                ready.getMax() + 7 * Clock.DAY_MS + tasks.size() * BACKLOG_PER_FLIGHT_MS);
      }
      spans.forEach(span -> claims.add(resource, span.fromMs(), span.untilMs(), -1));
    }
  }
}
