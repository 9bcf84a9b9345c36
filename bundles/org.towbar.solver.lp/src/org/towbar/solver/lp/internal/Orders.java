package org.towbar.solver.lp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The orders given so far, as constraints between events, and the groups of flights that they tie
 * together. A constraint says that its event is no sooner than its source.
 */
final class Orders {
  static final int NONE = -1;

  private static final int SOURCE = 0;
  private static final int ORDER = 1;
  private static final int NEXT = 2;
  private static final int FIELDS = 3;

  private final Timetable timetable;
  private final List<Order> orders = new ArrayList<>();
  private final int[] firstConstraints;
  private final Groups groups;
  private int[] constraints = new int[FIELDS * 1024];
  private int used;
  private int reversals;

  private interface Tie {
    void between(int source, int event);
  }

  Orders(Timetable timetable) {
    this.timetable = timetable;
    firstConstraints = new int[timetable.eventCount()];
    Arrays.fill(firstConstraints, NONE);
    groups = new Groups(timetable.flightCount());
  }

  int count() {
    return orders.size();
  }

  int reversals() {
    return reversals;
  }

  Order get(int id) {
    return orders.get(id);
  }

  void add(Order order) {
    int id = orders.size();
    orders.add(order);
    forEachTie(order, (source, event) -> link(source, event, id));
    groups.join(order.leader(), order.follower());
  }

  void reverse(int id) {
    forEachTie(get(id), (source, event) -> unlink(event, id));
    orders.set(id, get(id).reversed());
    forEachTie(get(id), (source, event) -> link(source, event, id));
    reversals++;
  }

  /** The flights of each group that has gained an order since the last call. */
  List<int[]> takeChangedGroups() {
    return groups.takeChanged();
  }

  private void forEachTie(Order order, Tie tie) {
    int leader = timetable.event(order.leader(), order.leaderFrom());
    int follower = timetable.event(order.follower(), order.followerFrom());
    if (order.opposite()) {
      // Once the leader is right through, all the stretch is behind it: one tie implies the rest.
      tie.between(leader + order.links(), order.followerFrom() == 0 ? follower : follower - 1);
      return;
    }
    // Nobody holds the vertex that it starts from.
    for (int i = order.leaderFrom() == 0 || order.followerFrom() == 0 ? 1 : 0;
        i <= order.links();
        i++) {
      tie.between(leader + i, follower + i - 1);
    }
  }

  private void link(int source, int event, int order) {
    if (used == constraints.length) {
      constraints = Arrays.copyOf(constraints, 2 * used);
    }
    constraints[used + SOURCE] = source;
    constraints[used + ORDER] = order;
    constraints[used + NEXT] = firstConstraints[event];
    firstConstraints[event] = used;
    used += FIELDS;
  }

  private void unlink(int event, int order) {
    int constraint = first(event);
    if (order(constraint) == order) {
      firstConstraints[event] = next(constraint);
      return;
    }
    while (order(next(constraint)) != order) {
      constraint = next(constraint);
    }
    constraints[constraint + NEXT] = next(next(constraint));
  }

  /** The first of an event's constraints, or {@link #NONE}. */
  int first(int event) {
    return firstConstraints[event];
  }

  int next(int constraint) {
    return constraints[constraint + NEXT];
  }

  int source(int constraint) {
    return constraints[constraint + SOURCE];
  }

  int order(int constraint) {
    return constraints[constraint + ORDER];
  }
}
