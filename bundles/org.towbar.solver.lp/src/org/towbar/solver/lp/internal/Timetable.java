package org.towbar.solver.lp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * The fixed paths, and the current time of every event. Flights are numbered in order of ready
 * time, and a flight's events are numbered consecutively.
 */
final class Timetable {
  private final List<Integer> tasks;
  private final Trajectory[] paths;
  private final int[] firstEvents;
  private final long[] readyMs;
  private final int[] flights;
  private final long[] idealMs;
  private final long[] timesMs;
  private BitSet changed = new BitSet();

  Timetable(Problem problem) {
    tasks = problem.withPriority(Comparator.comparingLong(Task::readyMs)).order();
    readyMs = tasks.stream().mapToLong(task -> problem.tasks().get(task).readyMs()).toArray();
    paths = new Trajectory[tasks.size()];
    firstEvents = new int[paths.length + 1];
    for (int flight = 0; flight < paths.length; flight++) {
      paths[flight] = problem.unimpeded(problem.tasks().get(tasks.get(flight)));
      firstEvents[flight + 1] = firstEvents[flight] + paths[flight].steps() + 1;
    }
    flights = new int[firstEvents[paths.length]];
    idealMs = new long[flights.length];
    for (int flight = 0; flight < paths.length; flight++) {
      for (int i = 0; i <= paths[flight].steps(); i++) {
        flights[event(flight, i)] = flight;
        idealMs[event(flight, i)] = paths[flight].timeMs(i);
      }
    }
    timesMs = idealMs.clone();
    changed.set(0, paths.length);
  }

  int flightCount() {
    return paths.length;
  }

  int eventCount() {
    return flights.length;
  }

  /** The flight's path, with the times that it would have alone. */
  Trajectory path(int flight) {
    return paths[flight];
  }

  long readyMs(int flight) {
    return readyMs[flight];
  }

  int event(int flight, int index) {
    return firstEvents[flight] + index;
  }

  int lastEvent(int flight) {
    return firstEvents[flight + 1] - 1;
  }

  int flight(int event) {
    return flights[event];
  }

  boolean isFirst(int event) {
    return event == 0 || flights[event - 1] != flights[event];
  }

  /** The event's time if its flight had the airport to itself. */
  long idealMs(int event) {
    return idealMs[event];
  }

  long timeMs(int event) {
    return timesMs[event];
  }

  /** The soonest that the flight's own previous event allows. */
  long unhinderedMs(int event) {
    return isFirst(event)
        ? idealMs[event]
        : timesMs[event - 1] + idealMs[event] - idealMs[event - 1];
  }

  void set(int event, long ms) {
    if (timesMs[event] != ms) {
      timesMs[event] = ms;
      changed.set(flights[event]);
    }
  }

  /** The flights whose times changed since the last call; at first, all. */
  BitSet takeChanged() {
    BitSet taken = changed;
    changed = new BitSet();
    return taken;
  }

  /** The routes, in the order of the problem's tasks. */
  List<Trajectory> trajectories() {
    Trajectory[] routes = new Trajectory[paths.length];
    for (int flight = 0; flight < paths.length; flight++) {
      routes[tasks.get(flight)] =
          paths[flight].withTimes(
              Arrays.copyOfRange(timesMs, firstEvents[flight], firstEvents[flight + 1]));
    }
    return List.of(routes);
  }
}
