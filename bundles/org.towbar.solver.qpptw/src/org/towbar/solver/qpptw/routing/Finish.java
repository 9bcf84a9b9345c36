package org.towbar.solver.qpptw.routing;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.solver.Problem;
import org.towbar.solver.Task;
import org.towbar.solver.runway.RunwayMovement;
import org.towbar.solver.runway.Separations;

/**
 * When a flight that has reached its destination is done: at once, or with its take-off once the
 * runway and its slot allow. It is valid for as long as the bookings do not change.
 */
final class Finish {

  private final Bookings bookings;
  private final long floorMs;
  private final @Nullable Manoeuvre takeOff;
  private final Timeline bans;

  /** The spans in which a take-off fits, as far as they have been asked for, by their last time. */
  private final TreeMap<Long, Window> windows = new TreeMap<>();

  /** The span's first time, which is the first to fit from another time on. */
  private record Window(long askedMs, long firstMs) {}

  /**
   * Finds nothing yet.
   *
   * @param notBeforeMs a time before which the flight cannot be done, whatever its route
   * @param bans further times at which it may not take off
   */
  Finish(Problem problem, Bookings bookings, Task task, long notBeforeMs, Timeline bans) {
    this.bookings = bookings;
    this.bans = bans;
    floorMs =
        Separations.afterSlotOpensMs(
            task, problem.settings(), Math.max(notBeforeMs, task.idealEndMs()));

    takeOff = bookings.restrictsTakeOff(task) ? bookings.onRunway(task) : null;
  }

  /** Whether anything but its route could decide when a task is done. */
  static boolean mayBeLater(Bookings bookings, Task task) {
    return task.details().slotMs() != null || bookings.restrictsTakeOff(task);
  }

  /** The soonest that it can be done by any entry, if it gets there at the given time. */
  long soonestMs(long atMs) {
    long ms = Math.max(atMs, floorMs);
    Manoeuvre manoeuvre = takeOff;
    if (manoeuvre == null) {
      return ms;
    }
    Map.Entry<Long, Window> known = windows.ceilingEntry(ms);
    if (known != null && known.getValue().askedMs() <= ms) {
      return Math.max(ms, known.getValue().firstMs());
    }
    long firstMs = bookings.firstFreeMs(manoeuvre, ms, Timeline.FOREVER);
    windows.put(bookings.lastFreeMs(manoeuvre, firstMs), new Window(ms, firstMs));
    return firstMs;
  }

  /** When it is done if it gets to a vertex at the given time; or any time after the limit. */
  long ms(int vertex, long atMs, long limitMs) {
    long ms = soonestMs(atMs);
    Manoeuvre open = takeOff;
    if (open == null) {
      return ms;
    }
    RunwayMovement movement = open.movement();
    Manoeuvre here =
        new Manoeuvre(
            open.needs(),
            movement == null ? null : bookings.separations().from(movement, vertex),
            0);
    long before;
    do {
      before = ms;
      ms = bookings.firstFreeMs(here, bans.nextFreeMs(ms, 1), limitMs);
    } while (ms > before && ms <= limitMs);
    return ms;
  }
}
