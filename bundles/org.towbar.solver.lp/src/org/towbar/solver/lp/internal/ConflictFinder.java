package org.towbar.solver.lp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.towbar.model.Blocking;
import org.towbar.model.Trajectory;
import org.towbar.solver.Progress;

/**
 * Finds the conflicts in the timetable, and gives each stretch that has one an order. The times
 * obey all earlier orders, so every conflict is on a stretch that has none yet.
 */
final class ConflictFinder {
  private static final int ABSENT = -1;
  private static final long NO_CONFLICT = Long.MAX_VALUE;

  private final Timetable timetable;
  private final boolean firstComerWins;

  /** Where each vertex last lies on the path of the flight being looked at. */
  private final int[] indexOfVertex;

  /** For each index of that path, its vertex's visit before. A turn limit can make a path loop. */
  private int[] earlierVisits = new int[0];

  /** For each flight, the last arrival among it and those that are ready before it. */
  private final long[] lastEndMs;

  ConflictFinder(Timetable timetable, int vertexCount, boolean firstComerWins) {
    this.timetable = timetable;
    this.firstComerWins = firstComerWins;
    indexOfVertex = new int[vertexCount];
    Arrays.fill(indexOfVertex, ABSENT);
    lastEndMs = new long[timetable.flightCount()];
  }

  /** Looks only at pairs in which a flight has moved since the last call. */
  List<Order> find(Progress progress) {
    BitSet changed = timetable.takeChanged();
    for (int flight = 0; flight < lastEndMs.length; flight++) {
      lastEndMs[flight] =
          Math.max(endMs(flight), flight == 0 ? Long.MIN_VALUE : lastEndMs[flight - 1]);
    }
    List<Order> found = new ArrayList<>();
    for (int flight = changed.nextSetBit(0); flight >= 0; flight = changed.nextSetBit(flight + 1)) {
      progress.checkCancelled();
      Trajectory path = timetable.path(flight);
      earlierVisits = new int[path.steps() + 1];
      for (int i = 0; i <= path.steps(); i++) {
        earlierVisits[i] = indexOfVertex[path.vertex(i)];
        indexOfVertex[path.vertex(i)] = i;
      }
      for (int other = flight - 1; other >= 0 && lastEndMs[other] > timeMs(flight, 0); other--) {
        if (!changed.get(other)) {
          compare(flight, other, found);
        }
      }
      for (int other = flight + 1;
          other < lastEndMs.length && timetable.readyMs(other) < endMs(flight);
          other++) {
        compare(flight, other, found);
      }
      for (int i = 0; i <= path.steps(); i++) {
        indexOfVertex[path.vertex(i)] = ABSENT;
      }
    }
    return found;
  }

  /** Walks along the other's path, and looks at each shared stretch where it begins. */
  private void compare(int flight, int other, List<Order> found) {
    if (timeMs(other, 0) >= endMs(flight) || timeMs(flight, 0) >= endMs(other)) {
      return;
    }
    Trajectory mine = timetable.path(flight);
    Trajectory theirs = timetable.path(other);
    for (int from = 0; from <= theirs.steps(); from++) {
      for (int at = indexOfVertex[theirs.vertex(from)]; at != ABSENT; at = earlierVisits[at]) {
        if (from == 0 || !touches(mine, at, theirs.link(from - 1))) {
          int along = sharedLinks(mine, at, 1, theirs, from);
          int against = sharedLinks(mine, at - 1, -1, theirs, from);
          decide(new Order(flight, at - against, other, from, along + against, against > 0), found);
        }
      }
    }
  }

  /** Whether a path comes to, or leaves, its vertex at an index by the given link. */
  private static boolean touches(Trajectory path, int index, int link) {
    return index > 0 && path.link(index - 1) == link
        || index < path.steps() && path.link(index) == link;
  }

  private static int sharedLinks(
      Trajectory mine, int step, int direction, Trajectory theirs, int from) {
    int count = 0;
    for (int i = step;
        i >= 0
            && i < mine.steps()
            && from + count < theirs.steps()
            && mine.link(i) == theirs.link(from + count);
        i += direction) {
      count++;
    }
    return count;
  }

  /** If the stretch has a conflict, adds the order or its reverse, as the earliest one decides. */
  private void decide(Order order, List<Order> found) {
    long earliestMs = NO_CONFLICT;
    long leadMs = 0;
    // Even parts are the stretch's vertices, and odd ones the links between them.
    for (int part = 0; part <= 2 * order.links(); part += order.opposite() ? 1 : 2) {
      int myStep = stepHolding(order.leaderFrom(), part);
      int theirPart = order.opposite() ? 2 * order.links() - part : part;
      int theirStep = stepHolding(order.followerFrom(), theirPart);
      if (myStep >= 0 && theirStep >= 0) {
        int mine = timetable.event(order.leader(), myStep);
        int theirs = timetable.event(order.follower(), theirStep);
        long fromMs = Math.max(timetable.timeMs(mine), timetable.timeMs(theirs));
        if (fromMs < earliestMs
            && fromMs < Math.min(timetable.timeMs(mine + 1), timetable.timeMs(theirs + 1))) {
          earliestMs = fromMs;
          leadMs = timetable.timeMs(theirs) - timetable.timeMs(mine);
        }
      }
    }
    if (earliestMs != NO_CONFLICT) {
      boolean keep = leadMs == 0 ? !order.favoursLaterFlight() : leadMs > 0 == firstComerWins;
      found.add(keep ? order : order.reversed());
    }
  }

  /**
   * The step on which a flight holds a part of a stretch. It holds a link with the vertex ahead.
   */
  private static int stepHolding(int stretchFrom, int part) {
    return Blocking.VERTICES.firstStepHolding(stretchFrom + (part + 1) / 2);
  }

  private long timeMs(int flight, int index) {
    return timetable.timeMs(timetable.event(flight, index));
  }

  private long endMs(int flight) {
    return timetable.timeMs(timetable.lastEvent(flight));
  }
}
