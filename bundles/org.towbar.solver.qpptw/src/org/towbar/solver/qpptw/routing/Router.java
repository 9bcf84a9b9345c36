package org.towbar.solver.qpptw.routing;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Leg;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.RunwayRequests;
import org.towbar.solver.runway.Separations;

/**
 * A plan under construction: it routes flights around those booked so far, under the operating
 * rules, and takes them out again. Not thread-safe; each thread has its own.
 */
public final class Router {

  public static final long NO_DEADLINE = Timeline.FOREVER;

  private final Problem problem;
  private final Bookings bookings;
  private final Search search;
  private final Precedences precedences;
  private final StandHolding holding;
  private final @Nullable Trajectory[] booked;
  private final @Nullable Course[] courses;

  private final Timeline noBans = new Timeline();
  private final Tactics tactics;
  private final RunwayRequests requests;
  private Function<Precedence, OptionalLong> agreedMs = precedence -> OptionalLong.empty();

  public Router(Problem problem) {
    this.problem = problem;
    tactics = Tactics.of(problem.settings());
    bookings = new Bookings(problem);
    search = new Search(problem, bookings, false);
    precedences = new Precedences(problem);
    requests = new RunwayRequests(problem, bookings.separations(), precedences);
    holding = new StandHolding(problem, tactics, search);
    booked = new @Nullable Trajectory[problem.tasks().size()];
    courses = new @Nullable Course[booked.length];
  }

  public Problem problem() {
    return problem;
  }

  public Precedences precedences() {
    return precedences;
  }

  public Separations separations() {
    return bookings.separations();
  }

  Tactics tactics() {
    return tactics;
  }

  Bookings bookings() {
    return bookings;
  }

  RunwayRequests requests() {
    return requests;
  }

  /**
   * For a precedence whose other flight is planned elsewhere, gives the time that both must keep
   * to.
   */
  public void agreeOn(Function<Precedence, OptionalLong> times) {
    agreedMs = times;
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

  public Course course(int task) {
    Course known = courses[task];
    if (known == null) {
      known = problem.course(problem.tasks().get(task));
      courses[task] = known;
    }
    return known;
  }

  /** A task's best route, timed as if it had the airport to itself. */
  public Trajectory unimpeded(int task) {
    return course(task)
        .unimpeded(course(task).best(), problem.earliestBeginMs(problem.tasks().get(task)));
  }

  /**
   * The best route for a task that is not booked: the earliest arrival, unless a rule says
   * otherwise.
   *
   * @return null if it cannot arrive by the deadline, or keep its place before a flight that waits
   *     for it
   */
  public @Nullable Trajectory find(int index, Wish wish) {
    return find(index, wish, Turn.ANY);
  }

  @Nullable
  Trajectory find(int index, Wish wish, Turn turn) {
    Task task = problem.tasks().get(index);
    Course course = course(index);
    long opensMs = turn.notBeforeMs();
    long closesMs = Timeline.FOREVER;
    if (turn.keepsFlow() && separations().flows().exist() && separations().isSeparated(task)) {
      RunwayMovement movement = separations().movement(task);
      opensMs = Math.max(opensMs, bookings.schedule().flowOpensMs(movement));
      closesMs = bookings.schedule().flowClosesMs(movement);
    }
    long standFreeMs = standFreeMs(index, turn);
    long beginMs = beginMs(index, standFreeMs);
    long beginByMs = Timeline.FOREVER;
    long deadlineMs = Math.min(wish.deadlineMs(), neededMs(index, Precedence.Kind.TURNAROUND));
    long doneMs = beginMs;
    if (task.takesOff()) {
      doneMs = Math.max(opensMs, beginMs + requests.durationMs(task));
      deadlineMs = Math.min(deadlineMs, closesMs);
    } else if (landsInPlan(index)) {
      beginByMs = Math.min(turn.landByMs(), closesMs);
      // To keep a time that it has been given, it waits longer on the ground for its stand.
      beginMs = Math.max(problem.earliestBeginMs(task), Math.min(beginMs, turn.landByMs()));
      beginMs =
          bookings.firstFreeMs(
              bookings.onRunway(task), Math.max(beginMs, opensMs), Math.min(beginByMs, deadlineMs));
      doneMs = beginMs;
    }
    if (tactics.scheduled() && !task.takesOff() && standFreeMs > beginMs) {
      doneMs = Math.max(doneMs, bookings.soonestAtMs(task, course, standFreeMs));
    }
    List<Opening> openings =
        wish.opening() < 0
            ? course.openings()
            : List.of(course.openings().get(wish.opening() % course.openings().size()));
    Finish finish = new Finish(problem, bookings, task, doneMs, noBans);
    boolean queued =
        task.takesOff() && finish.soonestMs(beginMs) > beginMs + requests.durationMs(task);
    RouteRequest request =
        new RouteRequest(
            task,
            course,
            openings,
            beginMs,
            beginByMs,
            neededMs(index, Precedence.Kind.STAND),
            standFreeMs,
            deadlineMs,
            turn.mostCostMs(),
            wish.giveWay(),
            queued ? tactics.queuedDetourWeight() : tactics.detourWeight(),
            turn.behind());
    return holding.find(request, finish, standWantedMs(index), wish.startLate());
  }

  /**
   * Books a task's best route between fixed nodes. Most flights find their shortest path free, and
   * need no search.
   */
  void bookBest(int index) {
    Task task = problem.tasks().get(index);
    Trajectory shortest = unimpeded(index);
    boolean taxiwaysDecide =
        precedences.before(index).isEmpty()
            && precedences.after(index).isEmpty()
            && !Finish.mayBeLater(bookings, task);
    book(
        index,
        taxiwaysDecide && bookings.isFree(task, shortest)
            ? shortest
            : Objects.requireNonNull(find(index, Wish.NONE)));
  }

  /**
   * The soonest that a task could be done, as far as the runway and the flights that it follows
   * tell.
   */
  long soonestEndMs(int index) {
    Task task = problem.tasks().get(index);
    long beginMs = beginMs(index, releasedMs(index, Precedence.Kind.STAND));
    return new Finish(
            problem,
            bookings,
            task,
            beginMs + (task.takesOff() ? requests.durationMs(task) : 0),
            noBans)
        .soonestMs(-Timeline.FOREVER);
  }

  /** The beginning of a route, up to some step after its opening. */
  static Trajectory firstSteps(Trajectory route, int steps) {
    return new Trajectory(
            IntStream.rangeClosed(0, steps).map(route::vertex).toArray(),
            IntStream.range(0, steps).map(route::link).toArray(),
            IntStream.rangeClosed(0, steps).mapToLong(route::timeMs).toArray())
        .withOpening(route.pushbackSteps(), route.rollMs());
  }

  /** Gives a booked task other times on its path, if they are free. */
  boolean retime(int index, Trajectory route) {
    Trajectory old = route(index);
    if (route.timeMs(1)
        > Math.max(
            old.timeMs(1),
            Math.min(standWantedMs(index), neededMs(index, Precedence.Kind.STAND)))) {
      return false;
    }
    cancel(index);
    boolean free = bookings.isFree(problem.tasks().get(index), route);
    book(index, free ? route : old);
    return free;
  }

  /** The soonest that a flight may enter its stand. */
  long standFreeMs(int index, Turn turn) {
    return Math.max(turn.standFreeMs(), releasedMs(index, Precedence.Kind.STAND));
  }

  private boolean landsInPlan(int index) {
    return course(index).best().path().has(Leg.Kind.LANDING);
  }

  /** A departure waits for its aircraft, and a landing until its stand will soon be free. */
  long beginMs(int index, long standFreeMs) {
    Task task = problem.tasks().get(index);
    return Math.max(
        problem.earliestBeginMs(task),
        landsInPlan(index)
            ? requests.landingMs(task, standFreeMs)
            : releasedMs(index, Precedence.Kind.TURNAROUND));
  }

  /** When the flights that a task waits for in one way let it go. */
  private long releasedMs(int index, Precedence.Kind kind) {
    long ms = -Timeline.FOREVER;
    for (Precedence precedence : precedences.before(index)) {
      if (precedence.kind() == kind) {
        Trajectory first = booked[precedence.first()];
        ms =
            Math.max(
                ms,
                first != null
                    ? precedence.releasedMs(first)
                    : agreedMs.apply(precedence).orElse(precedence.soonestReleasedMs(problem)));
      }
    }
    return ms;
  }

  /** When a task must be off its stand, or have arrived, for the flights that wait for it. */
  private long neededMs(int index, Precedence.Kind kind) {
    long ms = Timeline.FOREVER;
    for (Precedence precedence : precedences.after(index)) {
      if (precedence.kind() == kind) {
        Trajectory second = booked[precedence.second()];
        long neededMs =
            second != null
                ? precedence.neededMs(problem.tasks().get(precedence.second()), second)
                : agreedMs.apply(precedence).orElse(Timeline.FOREVER);
        ms = Math.min(ms, Timeline.before(neededMs, precedence.gapMs()));
      }
    }
    return ms;
  }

  private long standWantedMs(int index) {
    return tactics.scheduled() ? requests.standWantedMs(index) : Timeline.FOREVER;
  }

  /** Names, some of them often, the booked flights in the way of a route up to some time late. */
  public void rivals(int task, Trajectory route, long lateMs, IntConsumer found) {
    bookings.rivals(problem.tasks().get(task), route, lateMs, found);
  }
}
