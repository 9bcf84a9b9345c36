package org.towbar.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.towbar.checks.Check;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Clock;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Settings;
import org.towbar.model.Vertex;
import org.towbar.solver.Problem;
import org.towbar.solver.StandHandovers;
import org.towbar.solver.Task;

/** Finds each stand on which a schedule without links has two aircraft at once. */
@Component
public final class StandConflictCheck implements Check {
  private record Clash(int stand, long timeMs, Task one, Task other) {}

  @Override
  public List<Finding> inspect(Inspection inspection) {
    if (StandRuleCheck.hasLinks(inspection.scenario())) {
      return List.of();
    }
    return Routing.of(inspection).problem().map(StandConflictCheck::findings).orElse(List.of());
  }

  private static List<Finding> findings(Problem problem) {
    return Stream.concat(onArrival(problem).stream(), onDeparture(problem).stream())
        .sorted(Comparator.comparingLong(Clash::timeMs))
        .collect(Collectors.groupingBy(Clash::stand, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(clashes -> finding(problem.network(), clashes))
        .toList();
  }

  /** An aircraft is due on a stand before the last one is ready to leave it. */
  private static List<Clash> onArrival(Problem problem) {
    StandHandovers handovers = StandHandovers.of(problem);
    List<Task> tasks = problem.tasks();
    List<Clash> clashes = new ArrayList<>();
    for (int index = 0; index < tasks.size(); index++) {
      Task comer = tasks.get(index);
      IntStream.concat(
              handovers.stillParked(index).stream(),
              handovers.mustLeaveBefore(index).stream()
                  .filter(leaver -> tasks.get(leaver).readyMs() > comer.idealEndMs()))
          .mapToObj(
              other -> new Clash(comer.destination(), comer.idealEndMs(), tasks.get(other), comer))
          .findFirst()
          .ifPresent(clashes::add);
    }
    return clashes;
  }

  /** Two leave a stand too close together for the second to have come after the first went. */
  private static List<Clash> onDeparture(Problem problem) {
    long turnaroundMs = problem.settings().ms(Settings.SHORTEST_TURNAROUND);
    Map<Integer, Task> lastToLeave = new HashMap<>();
    List<Clash> clashes = new ArrayList<>();
    for (int index : problem.order()) {
      Task task = problem.tasks().get(index);
      if (problem.network().vertex(task.origin()).kind() == NodeKind.STAND) {
        Task before = lastToLeave.put(task.origin(), task);
        if (before != null && task.readyMs() - before.readyMs() < turnaroundMs) {
          clashes.add(new Clash(task.origin(), before.readyMs(), before, task));
        }
      }
    }
    return clashes;
  }

  private static Finding finding(Network network, List<Clash> clashes) {
    Clash first = clashes.get(0);
    Vertex stand = network.vertex(first.stand());
    int more = clashes.size() - 1;
    String message =
        "Flights %s and %s are both on stand %s at %s%s"
            .formatted(
                first.one().id(),
                first.other().id(),
                stand.label(),
                Clock.format(first.timeMs()),
                more == 0
                    ? ""
                    : ", and "
                        + more
                        + (more == 1 ? " more clash follows" : " more clashes follow"));
    return Finding.warning("stand-conflict", message)
        .about(List.of(new Subject(Subject.Kind.NODE, stand.id())))
        .about(
            clashes.stream()
                .flatMap(clash -> Stream.of(clash.one(), clash.other()))
                .map(task -> new Subject(Subject.Kind.FLIGHT, task.id()))
                .distinct()
                .toList())
        .at(stand.position());
  }
}
