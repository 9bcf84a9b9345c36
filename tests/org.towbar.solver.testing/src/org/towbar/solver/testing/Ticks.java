package org.towbar.solver.testing;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Link;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Pushback;

/** The moves of Method 1, one second at a time, for searches that are too simple to be wrong. */
public final class Ticks {
  /** On a link towards a vertex, with some seconds still to go; or not started, or arrived. */
  public record State(int link, int head, long secondsLeft) {}

  public static final State WAITING = new State(-1, -1, 0);
  public static final State ARRIVED = new State(-2, -2, 0);

  private Ticks() {}

  /** Where a flight can be during the second that starts now, given where it was in the last. */
  public static List<State> next(Plan plan, PlannedFlight flight, State state, long second) {
    if (state.secondsLeft() > 0) {
      return List.of(new State(state.link(), state.head(), state.secondsLeft() - 1));
    }
    int destination = flight.trajectory().destination();
    if (state.equals(ARRIVED) || state.head() == destination) {
      return List.of(ARRIVED);
    }
    List<State> states = new ArrayList<>(List.of(state));
    boolean first = state.equals(WAITING);
    int at = first ? flight.trajectory().origin() : state.head();
    long extraMs = first && plan.pushback() == Pushback.BLOCKING ? flight.pushbackMs() : 0;
    for (int index = 0;
        second * 1000 >= plan.earliestStartMs(flight) && index < plan.network().links().size();
        index++) {
      Link link = plan.network().link(index);
      int head = link.otherEnd(at);
      if (index != state.link()
          && (link.from() == at || link.to() == at && !link.oneWay())
          && (head == destination || plan.network().vertex(head).kind() != NodeKind.STAND)) {
        states.add(new State(index, head, (link.ms() + extraMs) / 1000 - 1));
      }
    }
    return states;
  }

  public static List<Integer> held(Plan plan, int link) {
    return link < 0
        ? List.of()
        : List.of(plan.network().link(link).from(), plan.network().link(link).to());
  }
}
