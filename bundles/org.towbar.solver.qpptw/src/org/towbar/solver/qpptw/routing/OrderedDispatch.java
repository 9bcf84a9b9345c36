package org.towbar.solver.qpptw.routing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.FlightType;
import org.towbar.model.RunwaySettings;
import org.towbar.model.Settings;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Occupancy;
import org.towbar.solver.runway.Separations;

/**
 * Books flights between fixed nodes. Under the paper's rules that is simply in order. Under
 * operating rules, arrivals and flights with a slot are booked before any departure that they could
 * meet, and a flight after those that it must wait for.
 */
final class OrderedDispatch {
  private final Problem problem;
  private final Router router;
  private final BookingCount count;
  private final Settings settings;

  /** A landing that is due this long after a take-off still has to be booked before it. */
  private final long lookAheadMs;

  /** The flights that go first, by the time at which they need the runway. */
  private final List<Integer> favoured;

  private final List<Integer> others;
  private int nextFavoured;

  OrderedDispatch(Router router, Progress progress) {
    this.router = router;
    problem = router.problem();
    count = new BookingCount(progress, problem.tasks().size());
    settings = problem.settings();
    lookAheadMs =
        Math.max(
            Occupancy.overhangMs(settings),
            RunwaySettings.approachMs(settings, settings.get(RunwaySettings.TAKE_OFF_SPACING)));
    List<Integer> order = problem.order();
    favoured =
        order.stream()
            .filter(
                index ->
                    task(index).type() == FlightType.ARRIVAL
                        ? router.tactics().vacates()
                        : hasSlot(task(index)))
            .sorted(Comparator.comparingLong(this::dueMs))
            .toList();
    Set<Integer> first = new HashSet<>(favoured);
    others = order.stream().filter(index -> !first.contains(index)).toList();
  }

  void bookAll() {
    for (int index : others) {
      bookFavouredBefore(index, Long.MIN_VALUE);
      bookInTurn(index);
    }
    while (nextFavoured < favoured.size()) {
      book(favoured.get(nextFavoured++));
    }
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
      book(index);
      long endMs = router.route(index).endMs();
      if (nextGoesBefore(endMs)) {
        router.cancel(index);
        book(favoured.get(nextFavoured++));
        bookFavouredBefore(index, endMs);
      }
    }
  }

  private void bookFavouredBefore(int index, long leastEndMs) {
    while (nextFavoured < favoured.size()
        && !router.isBooked(index)
        && nextGoesBefore(Math.max(leastEndMs, router.soonestEndMs(index)))) {
      book(favoured.get(nextFavoured++));
    }
  }

  /**
   * Whether the next of the favoured flights must be booked before one that would end at a time.
   */
  private boolean nextGoesBefore(long endMs) {
    return nextFavoured < favoured.size()
        && dueMs(favoured.get(nextFavoured)) < endMs + lookAheadMs;
  }

  private void book(int index) {
    if (!router.isBooked(index)) {
      router.precedences().before(index).forEach(precedence -> book(precedence.first()));
      count.count();
      router.bookBest(index);
    }
  }
}
