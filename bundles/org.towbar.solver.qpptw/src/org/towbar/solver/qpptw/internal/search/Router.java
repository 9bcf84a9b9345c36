package org.towbar.solver.qpptw.internal.search;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;

/**
 * A plan under construction: it routes flights around those booked so far, under the operating
 * rules, and takes them out again. Not thread-safe; each thread has its own.
 */
public final class Router {
  public static final long NO_DEADLINE = Timeline.FOREVER;

  private final Problem problem;
  private final Bookings bookings;
  private final Search search;
  private final @Nullable Trajectory[] booked;
  private final StandOrder standOrder;
  private final boolean standHolding;
  private final boolean vacateRunway;

  public Router(Problem problem) {
    this.problem = problem;
    bookings = new Bookings(problem);
    search = new Search(problem, bookings);
    booked = new @Nullable Trajectory[problem.tasks().size()];
    standOrder = new StandOrder(problem);
    standHolding = problem.settings().follows(Rule.STAND_HOLDING);
    vacateRunway = problem.settings().follows(Rule.VACATE_RUNWAY);
  }

  public Problem problem() {
    return problem;
  }

  public StandOrder standOrder() {
    return standOrder;
  }

  public boolean isBooked(int task) {
    return booked[task] != null;
  }

  /** The route of a task that is booked. */
  public Trajectory route(int task) {
    return Objects.requireNonNull(booked[task]);
  }

  /** Every task's route, once all are booked. */
  public List<Trajectory> routes() {
    return IntStream.range(0, booked.length).mapToObj(this::route).toList();
  }

  /** Books a route that is known to fit. */
  public void book(int task, Trajectory route) {
    bookings.book(task, route);
    booked[task] = route;
  }

  public void cancel(int task) {
    bookings.cancel(task, route(task));
    booked[task] = null;
  }

  /**
   * The best route for a task that is not booked: the earliest arrival, unless a rule says
   * otherwise.
   *
   * @return null if it cannot arrive by the deadline, or leave in time for its stand's next arrival
   */
  public @Nullable Trajectory find(int task, long deadlineMs) {
    return find(task, deadlineMs, false, GiveWay.NOWHERE);
  }

  /**
   * Another good route, for the optimiser to try.
   *
   * @param startLate whether to start as late as the arrival allows, as stand holding does anyway
   */
  public @Nullable Trajectory find(int task, long deadlineMs, boolean startLate, GiveWay giveWay) {
    Task flight = problem.tasks().get(task);
    Request request =
        new Request(
            task,
            problem.earliestStartMs(flight),
            leaveByMs(task),
            standFreeMs(task),
            deadlineMs,
            vacates(task),
            giveWay);
    if (!search.find(request)) {
      return null;
    }
    boolean late = startLate && !vacates(task) || holds(task);
    return late && search.arrivalMs() > flight.idealEndMs()
        ? latestStart(request)
        : search.earlyRoute();
  }

  /** Books a task's best route. Most flights find their shortest path free, and need no search. */
  public void bookBest(int task) {
    Task flight = problem.tasks().get(task);
    boolean taxiwaysDecide = bookings.takeOffRunway(flight) == null && !standOrder.involves(task);
    Trajectory shortest = problem.unimpeded(flight);
    book(
        task,
        taxiwaysDecide && bookings.isFree(shortest)
            ? shortest
            : Objects.requireNonNull(find(task, NO_DEADLINE)));
  }

  /** Whether a task should rather wait on its stand than on its way. */
  public boolean holds(int task) {
    return standHolding && problem.tasks().get(task).type() == FlightType.DEPARTURE;
  }

  /** Whether a task must leave the runway as soon as it can, whatever that costs it later. */
  public boolean vacates(int task) {
    return vacateRunway && problem.tasks().get(task).type() == FlightType.ARRIVAL;
  }

  /** Each try starts just after the last route could, and so moves on to later windows. */
  private Trajectory latestStart(Request request) {
    Task task = problem.tasks().get(request.task());
    long nonStopMs = problem.earliestStartMs(task) + search.arrivalMs() - task.idealEndMs();
    Trajectory best = search.lateRoute();
    if (best.startMs() < nonStopMs && search.find(request.between(nonStopMs, best.endMs()))) {
      return search.lateRoute();
    }
    while (best.startMs() < nonStopMs
        && search.find(request.between(best.startMs() + 1, best.endMs()))) {
      best = search.lateRoute();
    }
    return best;
  }

  private long leaveByMs(int task) {
    long ms = Timeline.FOREVER;
    for (int arrival : standOrder.waitingFor(task)) {
      Trajectory route = booked[arrival];
      ms = route == null ? ms : Math.min(ms, route.timeMs(route.steps() - 1));
    }
    return ms;
  }

  private long standFreeMs(int task) {
    OptionalInt leaver = standOrder.leaverBefore(task);
    return leaver.isPresent() && isBooked(leaver.getAsInt())
        ? route(leaver.getAsInt()).timeMs(1)
        : standOrder.soonestFreeMs(task);
  }

  /** Names, some of them often, the booked flights in the way of a route up to some time late. */
  public void rivals(int task, Trajectory route, long lateMs, IntConsumer found) {
    bookings.rivals(task, route, lateMs, found);
  }
}
