package org.towbar.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.model.Network;
import org.towbar.model.Pushback;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Unrouted;

/** The flights to route on an airfield. Immutable. Tasks are referred to by their index. */
public final class Problem {
  private static final Comparator<Task> BY_READY_TIME = Comparator.comparingLong(Task::readyMs);

  private final Airfield airfield;
  private final List<Task> tasks;
  private final List<Unrouted> unrouted;
  private final Comparator<Task> priority;
  private final boolean pushbackBlocks;

  Problem(Airfield airfield, List<Task> tasks, List<Unrouted> unrouted) {
    this(airfield, tasks, unrouted, BY_READY_TIME);
  }

  private Problem(
      Airfield airfield, List<Task> tasks, List<Unrouted> unrouted, Comparator<Task> priority) {
    this.airfield = airfield;
    this.tasks = List.copyOf(tasks);
    this.unrouted = List.copyOf(unrouted);
    this.priority = priority;
    pushbackBlocks = airfield.settings().get(Settings.PUSHBACK) == Pushback.BLOCKING;
  }

  public Airfield airfield() {
    return airfield;
  }

  public Network network() {
    return airfield.network();
  }

  public Settings settings() {
    return airfield.settings();
  }

  /** The flights that have a route, in input order. */
  public List<Task> tasks() {
    return tasks;
  }

  /** The flights that have none, and that no solver sees. */
  public List<Unrouted> unrouted() {
    return unrouted;
  }

  /** The tasks' indexes, most favoured first: by default by ready time. Ties keep input order. */
  public List<Integer> order() {
    return IntStream.range(0, tasks.size())
        .boxed()
        .sorted(Comparator.comparing(tasks::get, priority))
        .toList();
  }

  /** The same problem with another {@link #order}, to hand on to a solver such as qpptw. */
  public Problem withPriority(Comparator<Task> first) {
    return new Problem(airfield, tasks, unrouted, first);
  }

  /** The same problem with other tasks, made from its own by {@link Task#withTimes}. */
  public Problem withTasks(List<Task> newTasks) {
    return new Problem(airfield, newTasks, unrouted, priority);
  }

  /** The soonest that a task may enter its first link. */
  public long earliestStartMs(Task task) {
    return task.readyMs() + (pushbackBlocks ? 0 : task.pushbackMs());
  }

  /** How much longer than usual its first link takes. */
  public long firstStepExtraMs(Task task) {
    return pushbackBlocks ? task.pushbackMs() : 0;
  }

  public Distances distances(Task task) {
    return airfield.distancesTo(task.destination(), task.aircraft());
  }

  /** The task's shortest path, timed as if it had the airport to itself. */
  public Trajectory unimpeded(Task task) {
    return distances(task)
        .shortestPath(task.origin(), earliestStartMs(task), firstStepExtraMs(task));
  }
}
