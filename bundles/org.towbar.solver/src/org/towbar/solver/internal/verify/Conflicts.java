package org.towbar.solver.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.towbar.model.Blocking;
import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/** Checks that no two aircraft hold the same vertex or link at once. */
public final class Conflicts {
  private final Plan plan;
  private final Consumer<String> faults;
  private final int vertexCount;

  /** Is told of each span for which a flight holds a place: a vertex, or after those a link. */
  private interface Visitor {
    void holds(int place, long fromMs, long untilMs);
  }

  public Conflicts(Plan plan, Consumer<String> faults) {
    this.plan = plan;
    this.faults = faults;
    vertexCount = plan.network().vertices().size();
  }

  /**
   * Spans are disjoint just if, with starts and ends sorted apart, each starts after the last end.
   */
  public void check() {
    int places = vertexCount + plan.network().links().size();
    int[] bounds = new int[places + 1];
    plan.flights().forEach(flight -> visit(flight, (place, from, until) -> bounds[place + 1]++));
    for (int place = 0; place < places; place++) {
      bounds[place + 1] += bounds[place];
    }
    long[] starts = new long[bounds[places]];
    long[] ends = new long[bounds[places]];
    int[] next = bounds.clone();
    List<PlannedFlight> inTimeOrder = new ArrayList<>(plan.flights());
    inTimeOrder.sort(Comparator.comparingLong(flight -> flight.trajectory().endMs()));
    for (PlannedFlight flight : inTimeOrder) {
      visit(
          flight,
          (place, from, until) -> {
            starts[next[place]] = from;
            ends[next[place]++] = until;
          });
    }
    for (int place = 0; place < places; place++) {
      Arrays.sort(starts, bounds[place], bounds[place + 1]);
      Arrays.sort(ends, bounds[place], bounds[place + 1]);
      for (int i = bounds[place] + 1; i < bounds[place + 1]; i++) {
        if (starts[i] < ends[i - 1]) {
          report(place, starts[i]);
          return;
        }
      }
    }
  }

  private void visit(PlannedFlight flight, Visitor visitor) {
    Trajectory path = flight.trajectory();
    int steps = path.steps();
    if (plan.blocking() == Blocking.EDGES) {
      for (int i = 0; i <= steps; i++) {
        visitor.holds(
            path.vertex(i), path.timeMs(Math.max(0, i - 1)), path.timeMs(Math.min(steps, i + 1)));
      }
    } else {
      for (int step = 0; step < steps; step++) {
        visitor.holds(path.vertex(step + 1), path.timeMs(step), path.timeMs(step + 1));
        visitor.holds(vertexCount + path.link(step), path.timeMs(step), path.timeMs(step + 1));
      }
    }
  }

  private void report(int contested, long atMs) {
    List<String> holders = new ArrayList<>();
    for (PlannedFlight flight : plan.flights()) {
      visit(
          flight,
          (place, from, until) -> {
            if (place == contested && from <= atMs && atMs < until && holders.size() < 2) {
              holders.add(flight.id());
            }
          });
    }
    String name =
        contested < vertexCount
            ? "node " + plan.network().vertex(contested).id()
            : "edge " + plan.network().link(contested - vertexCount).id();
    faults.accept(
        "flights "
            + String.join(" and ", holders)
            + " both hold "
            + name
            + " at "
            + Clock.format(atMs));
  }
}
