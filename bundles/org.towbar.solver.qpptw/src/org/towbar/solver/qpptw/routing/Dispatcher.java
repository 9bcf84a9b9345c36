package org.towbar.solver.qpptw.routing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.movement.RunwayMovement;
import org.towbar.solver.movement.Separations;

/**
 * Books every flight, one at a time, each around those before it. Under the paper's rules that is
 * simply in order. Under the operating rules, arrivals and flights with a slot are booked before
 * any departure that they could meet, and a flight after those that it must wait for.
 */
public final class Dispatcher {

  private static final int FLIGHTS_PER_REPORT = 256;

  /** A departure that is booked out of turn leaves room for the landings of this time to come. */
  private static final long RESERVED_MS = 20 * 60_000;

  /** A flight booked out of turn passes only those that are due this little before it. */
  private static final long MOST_PASSED_MS = 15 * 60_000;

  private static final long BACKLOG_MS = 60 * 60_000;

  private final Problem problem;
  private final Router router;
  private final Progress progress;
  private final Settings settings;
  private final boolean runwayModel;

  /** A landing that is due this long after a take-off still has to be booked before it. */
  private final long lookAheadMs;

  /** The flights that go first, by the time at which they need the runway. */
  private final List<Integer> favoured;

  private final List<Integer> others;

  private final Map<Integer, Integer> successors = new HashMap<>();
  private int nextFavoured;

  /** All before this place in {@link #others} are booked, or wait for a flight that is not. */
  private int nextOther;

  private int done;

  private Dispatcher(Problem problem, List<Integer> order, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    settings = problem.settings();
    router = new Router(problem);
    runwayModel = settings.follows(Rule.RUNWAY_MODEL);
    lookAheadMs =
        Math.max(
            Occupancy.overhangMs(settings),
            RunwaySettings.approachMs(settings, settings.get(RunwaySettings.TAKE_OFF_SPACING)));
    boolean arrivalsFirst = runwayModel || settings.follows(Rule.VACATE_RUNWAY);
    favoured =
        order.stream()
            .filter(
                index ->
                    task(index).type() == FlightType.ARRIVAL ? arrivalsFirst : hasSlot(task(index)))
            .sorted(Comparator.comparingLong(this::dueMs))
            .toList();
    Set<Integer> first = new HashSet<>(favoured);
    others = order.stream().filter(index -> !first.contains(index)).toList();
    findSuccessors(favoured);
    findSuccessors(others);
  }

  /** A router in which every task is booked. */
  public static Router route(Problem problem, List<Integer> order, Progress progress) {
    return route(problem, order, 0, progress);
  }

  /**
   * The same, but a take-off time that a departure cannot make may go to another of its kind.
   *
   * @param substitutes how many places further on in the order to look for one
   */
  public static Router route(
      Problem problem, List<Integer> order, int substitutes, Progress progress) {
    Dispatcher dispatcher = new Dispatcher(problem, order, progress);
    for (int place = 0; place < dispatcher.others.size(); place++) {
      int index = dispatcher.others.get(place);
      dispatcher.bookFavouredBefore(index, Long.MIN_VALUE);
      while (substitutes > 0
          && !dispatcher.router.isBooked(index)
          && dispatcher.fillTurnOf(place, substitutes)) {
        dispatcher.bookFavouredBefore(index, Long.MIN_VALUE);
      }
      dispatcher.bookInTurn(index);
    }
    while (dispatcher.nextFavoured < dispatcher.favoured.size()) {
      dispatcher.bookNextFavoured();
    }
    WaitingPlaces.settle(dispatcher.router);
    return dispatcher.router;
  }

  private Task task(int index) {
    return problem.tasks().get(index);
  }

  private boolean hasSlot(Task task) {
    return Separations.afterSlotOpensMs(task, settings, Long.MIN_VALUE) > Long.MIN_VALUE;
  }

  /** A flight with a slot comes after the arrivals that it could meet. */
  private long dueMs(int index) {
    Task task = task(index);
    return task.type() == FlightType.ARRIVAL
        ? problem.earliestBeginMs(task)
        : Separations.afterSlotOpensMs(task, settings, task.idealEndMs()) + lookAheadMs;
  }

  /**
   * A flight that turns out later than expected may meet more arrivals, and then gives way to them
   * too.
   */
  private void bookInTurn(int index) {
    while (!router.isBooked(index)) {
      book(index, false);
      long endMs = router.route(index).endMs();
      if (nextGoesBefore(index, endMs)) {
        router.cancel(index);
        done--;
        bookNextFavoured();
        bookFavouredBefore(index, endMs);
      }
    }
  }

  private void bookFavouredBefore(int index, long leastEndMs) {
    while (nextFavoured < favoured.size()
        && !router.isBooked(index)
        && nextGoesBefore(index, Math.max(leastEndMs, router.soonestEndMs(index)))) {
      bookNextFavoured();
    }
  }

  /**
   * Whether the next of the favoured flights must be booked before one that would end at a time.
   */
  private boolean nextGoesBefore(int index, long endMs) {
    if (nextFavoured == favoured.size()) {
      return false;
    }
    int next = favoured.get(nextFavoured);
    return dueMs(next) < endMs + lookAheadMs
        && (router.isBooked(next) || !makesGapFor(index, endMs, next));
  }

  /**
   * Whether an arrival should wait a little, so that a departure which has waited long gets out.
   */
  private boolean makesGapFor(int departure, long takeOffMs, int arrival) {
    Separations separations = router.separations();
    Task leaving = task(departure);
    Task landing = task(arrival);
    if (!leaving.takesOff()
        || !landing.lands()
        || !separations.isSeparated(leaving)
        || !separations.isSeparated(landing)
        || takeOffMs - leaving.idealEndMs() < settings.ms(RunwaySettings.DEPARTURE_PATIENCE)) {
      return false;
    }
    RunwayMovement first = separations.movement(leaving);
    RunwayMovement second = separations.movement(landing);
    if (!separations.related(first.end()).contains(second.end())) {
      return false;
    }
    long waitMs = takeOffMs + separations.ms(first, second, takeOffMs) - dueMs(arrival);
    return waitMs > 0 && waitMs <= settings.ms(RunwaySettings.GAP_DELAY);
  }

  /**
   * Books the first flight from a place on that can take off when the one in that place is due to.
   */
  private boolean fillTurnOf(int place, int substitutes) {
    Task due = task(others.get(place));
    if (!due.takesOff() || !isClearToGo(others.get(place))) {
      return false;
    }
    long turnMs = router.soonestEndMs(others.get(place));
    RunwayMovement movement = router.separations().movement(due);
    for (int index : others.subList(place, Math.min(others.size(), place + 1 + substitutes))) {
      Task task = task(index);
      if (!router.isBooked(index)
          && task.takesOff()
          && task.idealEndMs() <= turnMs
          && isClearToGo(index)
          && router.separations().movement(task).equals(movement)) {
        progress.checkCancelled();
        Trajectory route = router.find(index, Wish.by(turnMs));
        if (route != null) {
          router.book(index, route);
          return true;
        }
      }
    }
    return false;
  }

  private boolean isClearToGo(int index) {
    return router.precedences().before(index).stream()
        .allMatch(precedence -> router.isBooked(precedence.first()));
  }

  private void bookNextFavoured() {
    book(favoured.get(nextFavoured), false);
    nextFavoured++;
  }

  private void book(int index, boolean outOfTurn) {
    if (router.isBooked(index)) {
      return;
    }
    for (Precedence precedence : router.precedences().before(index)) {
      bookOverdue(precedence.first());
      book(precedence.first(), true);
    }
    progress.checkCancelled();
    if (done++ % FLIGHTS_PER_REPORT == 0) {
      progress.report((double) done / problem.tasks().size(), "Routing flights");
    }
    Map<Integer, Trajectory> reserved =
        outOfTurn && task(index).takesOff() ? reserveLandings() : Map.of();
    router.bookBest(index);
    reserved.forEach(router::release);
    holdSuccessor(index);
  }

  /**
   * Whatever has held a flight for long also holds the next between the same stand and runway. In a
   * hopeless overload, knowing that spares searching the whole backlog for each of them.
   */
  private void holdSuccessor(int index) {
    Integer successor = successors.get(index);
    Trajectory route = router.route(index);
    long beginMs = route.startMs() - route.leadMs(task(index).pushbackMs());
    if (successor != null && beginMs - problem.earliestBeginMs(task(index)) > BACKLOG_MS) {
      router.holdUntil(successor, beginMs);
    }
  }

  private void findSuccessors(List<Integer> inOrder) {
    Map<List<Object>, Integer> last = new HashMap<>();
    for (int index : runwayModel ? inOrder : List.<Integer>of()) {
      Task task = task(index);
      if (!task.runway().isEmpty() && !hasSlot(task) && task.details().previous().isEmpty()) {
        Integer before =
            last.put(
                List.of(
                    task.type(),
                    task.runwayEnd(),
                    task.lands() ? task.destination() : task.origin()),
                index);
        if (before != null) {
          successors.put(before, index);
        }
      }
    }
  }

  /** A flight whose stand is wanted may pass others in the queue, but not those far ahead of it. */
  private void bookOverdue(int passing) {
    while (runwayModel
        && !router.isBooked(passing)
        && nextOther < others.size()
        && task(others.get(nextOther)).idealEndMs() < task(passing).idealEndMs() - MOST_PASSED_MS) {
      int overdue = others.get(nextOther++);
      if (isClearToGo(overdue)) {
        book(overdue, true);
      }
    }
  }

  /** Only the first arrival for each stand can be sure to land when it is due. */
  private Map<Integer, Trajectory> reserveLandings() {
    Map<Integer, Trajectory> reserved = new HashMap<>();
    Set<Integer> stands = new HashSet<>();
    for (int next = nextFavoured;
        next < favoured.size()
            && dueMs(favoured.get(next)) < dueMs(favoured.get(nextFavoured)) + RESERVED_MS;
        next++) {
      int index = favoured.get(next);
      if (task(index).rollMs() > 0
          && !router.isBooked(index)
          && stands.add(task(index).destination())) {
        reserved.put(index, router.reserveLanding(index));
      }
    }
    return reserved;
  }
}
