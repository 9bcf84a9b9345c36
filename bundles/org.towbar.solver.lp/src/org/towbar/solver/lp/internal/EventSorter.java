package org.towbar.solver.lp.internal;

import java.util.Arrays;
import org.towbar.solver.Progress;

/**
 * Puts a group's events in an order in which each follows all that it waits for, and breaks the
 * cycles that would make the LP infeasible.
 *
 * <p>It is a depth-first search from each event back through those that it waits for. At a cycle it
 * reverses one order and backs up only as far as that order, so a cycle costs little. Each reversal
 * moves towards ready-time order, which has no cycle, so this ends.
 */
final class EventSorter {
  private static final byte UNSEEN = 0;
  private static final byte ON_STACK = 1;
  private static final byte SORTED = 2;

  /** In place of a constraint: the event is waiting for the one before it on its own path. */
  private static final int OWN_PATH = -2;

  private final Timetable timetable;
  private final Orders orders;
  private final byte[] states;
  private int[] stack = new int[256];

  /** For each event on the stack, the constraint by which the one above it was reached. */
  private int[] following = new int[256];

  private int depth;

  EventSorter(Timetable timetable, Orders orders) {
    this.timetable = timetable;
    this.orders = orders;
    states = new byte[timetable.eventCount()];
  }

  int[] sort(int[] flights, Progress progress) {
    int[] sorted =
        new int[Arrays.stream(flights).map(flight -> timetable.path(flight).steps() + 1).sum()];
    int reversals;
    // A reversed order may tie an event that is already placed, so the last pass must reverse none.
    do {
      reversals = orders.reversals();
      for (int flight : flights) {
        Arrays.fill(states, timetable.event(flight, 0), timetable.lastEvent(flight) + 1, UNSEEN);
      }
      int count = 0;
      for (int flight : flights) {
        progress.checkCancelled();
        for (int event = timetable.event(flight, 0);
            event <= timetable.lastEvent(flight);
            event++) {
          count = states[event] == UNSEEN ? visit(event, sorted, count) : count;
        }
      }
    } while (orders.reversals() > reversals);
    return sorted;
  }

  private int visit(int root, int[] sorted, int sortedBefore) {
    int count = sortedBefore;
    push(root);
    while (depth > 0) {
      int event = stack[depth - 1];
      int awaited = nextAwaited(event);
      if (awaited == Orders.NONE) {
        states[event] = SORTED;
        sorted[count++] = event;
        depth--;
      } else if (states[awaited] == UNSEEN) {
        push(awaited);
      } else {
        breakCycle(awaited);
      }
    }
    return count;
  }

  /** An unsorted event that the top of the stack waits for, or none. */
  private int nextAwaited(int event) {
    int constraint = following[depth - 1];
    if (constraint == OWN_PATH) {
      if (!timetable.isFirst(event) && states[event - 1] != SORTED) {
        return event - 1;
      }
      constraint = orders.first(event);
    }
    while (constraint != Orders.NONE && states[orders.source(constraint)] == SORTED) {
      constraint = orders.next(constraint);
    }
    following[depth - 1] = constraint;
    return constraint == Orders.NONE ? Orders.NONE : orders.source(constraint);
  }

  private void push(int event) {
    if (depth == stack.length) {
      stack = Arrays.copyOf(stack, 2 * depth);
      following = Arrays.copyOf(following, 2 * depth);
    }
    states[event] = ON_STACK;
    stack[depth] = event;
    following[depth++] = OWN_PATH;
  }

  /** Of the cycle's orders that favour a later flight, reverses the newest. */
  private void breakCycle(int closing) {
    int chosen = Orders.NONE;
    int level = depth;
    do {
      int constraint = following[--level];
      if (constraint != OWN_PATH && orders.get(orders.order(constraint)).favoursLaterFlight()) {
        chosen = Math.max(chosen, orders.order(constraint));
      }
    } while (stack[level] != closing);
    int lowest = 0;
    while (following[lowest] == OWN_PATH || orders.order(following[lowest]) != chosen) {
      lowest++;
    }
    while (depth > lowest + 1) {
      states[stack[--depth]] = UNSEEN;
    }
    following[lowest] = OWN_PATH;
    orders.reverse(chosen);
  }
}
