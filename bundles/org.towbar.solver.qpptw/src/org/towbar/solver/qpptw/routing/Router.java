package org.towbar.solver.qpptw.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Course;
import org.towbar.solver.Opening;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.Precedences;
import org.towbar.solver.movement.Separations;

/**
 * A plan under construction: it routes flights around those booked so far, under the operating
 * rules, and takes them out again. Not thread-safe; each thread has its own.
 */
public final class Router {

  public static final long NO_DEADLINE = Timeline.FOREVER;

  /** Under the runway model, a second of detour must save one more besides itself. */
  private static final double DETOUR_WEIGHT = 1;

  /**
   * A departure that misses its turn in a queue delays all behind it, so it detours more readily.
   */
  private static final double QUEUED_DETOUR_WEIGHT = 0.2;

  private final Problem problem;
  private final Bookings bookings;
  private final Search search;
  private final Precedences precedences;
  private final StandHolding holding;
  private final @Nullable Trajectory[] booked;
  private final @Nullable Course[] courses;
  private final Map<Integer, Long> heldUntilMs = new HashMap<>();
  private final Timeline noBans = new Timeline();
  private final boolean runwayModel;
  private final long groundWaitMs;
  private Function<Precedence, OptionalLong> agreedMs = precedence -> OptionalLong.empty();

  public Router(Problem problem) {
    this.problem = problem;
    runwayModel = problem.settings().follows(Rule.RUNWAY_MODEL);
    groundWaitMs = problem.settings().ms(RunwaySettings.GROUND_WAIT);
    bookings = new Bookings(problem);
    search = new Search(problem, bookings, false);
    precedences = new Precedences(problem);
    holding = new StandHolding(problem, search);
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
    Task task = problem.tasks().get(index);
    Course course = course(index);
    long beginMs = beginMs(index);
    long standFreeMs = releasedMs(index, Precedence.Kind.STAND);
    long deadlineMs = Math.min(wish.deadlineMs(), neededMs(index, Precedence.Kind.TURNAROUND));
    if (task.rollMs() > 0) {
      beginMs = bookings.firstFreeMs(bookings.onRunway(task), beginMs, deadlineMs);
    }
    List<Opening> openings =
        wish.opening() < 0
            ? course.openings()
            : List.of(course.openings().get(wish.opening() % course.openings().size()));
    Finish finish = finish(task, beginMs);
    boolean queued = task.takesOff() && finish.soonestMs(beginMs) > beginMs + durationMs(task);
    RouteRequest request =
        new RouteRequest(
            task,
            course,
            openings,
            beginMs,
            neededMs(index, Precedence.Kind.STAND),
            standFreeMs,
            deadlineMs,
            Timeline.FOREVER,
            wish.giveWay(),
            !runwayModel ? 0 : queued ? QUEUED_DETOUR_WEIGHT : DETOUR_WEIGHT);
    return holding.find(request, finish, standWantedMs(index), wish.startLate());
  }

  /** Books a task's best route. Most flights find their shortest path free, and need no search. */
  public void bookBest(int index) {
    Task task = problem.tasks().get(index);
    Trajectory shortest = unimpeded(index);
    boolean taxiwaysDecide =
        !runwayModel
            && precedences.before(index).isEmpty()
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
    return finish(problem.tasks().get(index), beginMs(index)).soonestMs(-Timeline.FOREVER);
  }

  /** Lets a task that is not yet booked begin no sooner than a time. */
  void holdUntil(int index, long ms) {
    heldUntilMs.put(index, ms);
  }

  /** Keeps the runway and its best exit for an arrival, and returns what {@link #release} needs. */
  Trajectory reserveLanding(int index) {
    Task task = problem.tasks().get(index);
    Course course = course(index);
    Start start =
        new Start(
            bookings,
            problem.network(),
            RouteRequest.quickest(task, course, beginMs(index), -Timeline.FOREVER),
            course.best());
    long startMs = Objects.requireNonNull(start.window(start.earliestMs())).firstMs();
    Trajectory exit = course.best().path();
    Trajectory reserved =
        exit.withTimes(
            IntStream.rangeClosed(0, exit.steps())
                .mapToLong(step -> startMs + start.offsetMs(step))
                .toArray());
    bookings.book(index, reserved);
    return reserved;
  }

  void release(int index, Trajectory reserved) {
    bookings.cancel(index, reserved);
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

  private Finish finish(Task task, long beginMs) {
    return new Finish(
        problem, bookings, task, task.takesOff() ? beginMs + durationMs(task) : beginMs, noBans);
  }

  /** From the beginning of its best route to the end. */
  private long durationMs(Task task) {
    return task.idealEndMs() - problem.earliestBeginMs(task);
  }

  /** A departure waits for its aircraft, and a landing until its stand will soon be free. */
  private long beginMs(int index) {
    Task task = problem.tasks().get(index);
    long releasedMs =
        task.rollMs() > 0
            ? releasedMs(index, Precedence.Kind.STAND) - durationMs(task) - groundWaitMs
            : releasedMs(index, Precedence.Kind.TURNAROUND);
    return Math.max(
        Math.max(problem.earliestBeginMs(task), releasedMs),
        heldUntilMs.getOrDefault(index, releasedMs));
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

  /** When a departure had better be off its stand, since the next aircraft is due on it. */
  private long standWantedMs(int index) {
    long ms = Timeline.FOREVER;
    for (Precedence precedence : runwayModel ? precedences.after(index) : List.<Precedence>of()) {
      if (precedence.kind() == Precedence.Kind.STAND) {
        ms =
            Math.min(
                ms,
                problem.tasks().get(precedence.second()).idealEndMs()
                    - StandHolding.WANTED_AHEAD_MS);
      }
    }
    return ms;
  }

  /** Names, some of them often, the booked flights in the way of a route up to some time late. */
  public void rivals(int task, Trajectory route, long lateMs, IntConsumer found) {
    bookings.rivals(problem.tasks().get(task), route, lateMs, found);
  }
}
