package org.towbar.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;
import org.towbar.solver.runway.RunwayModel;

/** The flights to route on an airfield. Immutable. Tasks are referred to by their index. */
public final class Problem {
  private static final Comparator<Task> BY_READY_TIME = Comparator.comparingLong(Task::readyMs);

  private final Airfield airfield;
  private final List<Task> tasks;
  private final List<Unrouted> unrouted;
  private final Comparator<Task> priority;
  private final List<Warning> warnings;

  Problem(Airfield airfield, List<Task> tasks, List<Unrouted> unrouted, List<Warning> warnings) {
    this(airfield, tasks, unrouted, warnings, BY_READY_TIME);
  }

  private Problem(
      Airfield airfield,
      List<Task> tasks,
      List<Unrouted> unrouted,
      List<Warning> warnings,
      Comparator<Task> priority) {
    this.airfield = airfield;
    this.tasks = List.copyOf(tasks);
    this.unrouted = List.copyOf(unrouted);
    this.priority = priority;
    this.warnings = warnings;
  }

  /** The problem that a plan answers. Its tasks are in the order of the plan's flights. */
  public static Problem of(Plan plan) {
    return new Problem(
        Airfield.of(plan),
        plan.flights().stream().map(Task::of).toList(),
        plan.unrouted(),
        List.of());
  }

  /** What the planner must be told about how the tasks were found. */
  List<Warning> warnings() {
    return warnings;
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
    return new Problem(airfield, tasks, unrouted, warnings, first);
  }

  /** The same problem with other tasks, made from its own by {@link Task#withTimes}. */
  public Problem withTasks(List<Task> newTasks) {
    return new Problem(airfield, newTasks, unrouted, warnings, priority);
  }

  /** The soonest that a task may enter its first link. */
  public long earliestStartMs(Task task) {
    return task.readyMs() + airfield.startUpMs(task);
  }

  /** The soonest that a task may begin its route: with its landing, if that is planned. */
  public long earliestBeginMs(Task task) {
    return earliestStartMs(task) - task.rollMs();
  }

  /** How much longer than usual its first link takes. */
  public long firstStepExtraMs(Task task) {
    return task.pushbackMs() - airfield.startUpMs(task);
  }

  public Distances distances(Task task) {
    return course(task).distances();
  }

  /** The routes that a task may take. Under the paper's rules they all begin with a plain link. */
  public Course course(Task task) {
    return airfield.course(task);
  }

  /**
   * The course from which a plan's route was chosen; empty if another tool made it in another way.
   */
  public Optional<Course> courseOf(Task task, Trajectory route) {
    boolean mayHaveChosen =
        RunwayModel.of(settings()).plansMovements()
            && airfield.axis(task.runwayEnd()).filter(RunwayAxis::hasDirection).isPresent();
    Optional<Course> chosen =
        mayHaveChosen
            ? Optional.of(airfield.courseByArc(task.choosingRunwayPlace()))
            : Optional.empty();
    return chosen
        .filter(course -> course.allows(route))
        .or(() -> Optional.of(airfield.courseByArc(task)).filter(course -> course.allows(route)));
  }

  /** The same routes with no cost but their time, for a search that must find the quickest. */
  public Course courseByTimeAlone(Task task) {
    return airfield.courseByTimeAlone(task);
  }

  /** The task's shortest path, timed as if it had the airport to itself. */
  public Trajectory unimpeded(Task task) {
    Course course = course(task);
    return course.unimpeded(course.best(), earliestBeginMs(task));
  }
}
