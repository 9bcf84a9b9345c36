package org.towbar.solver.qpptw.routing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.RouteBook;
import org.towbar.solver.Solution;
import org.towbar.solver.Task;
import org.towbar.solver.movement.Precedence;
import org.towbar.solver.runway.Separations;

/** A {@link Router} as a plug-in sees it. */
public final class RouterBook implements RouteBook {
  private final Problem problem;
  private final Router router;

  public RouterBook(Problem problem) {
    this.problem = problem;
    router = new Router(problem);
  }

  @Override
  public List<Integer> waitsFor(int task) {
    return router.precedences().before(task).stream().map(Precedence::first).distinct().toList();
  }

  @Override
  public Optional<Trajectory> best(int task, long notBeforeMs) {
    require(task, false);
    Trajectory route =
        router.find(
            task,
            Wish.NONE,
            Turn.from(Math.max(notBeforeMs, -Timeline.FOREVER), -Timeline.FOREVER, false));
    return route == null ? Optional.empty() : Optional.of(route);
  }

  @Override
  public boolean book(int index, Trajectory route) {
    require(index, false);
    Task task = problem.tasks().get(index);
    boolean fits =
        router.bookings().isFree(task, route)
            && router.bookings().hasRunway(task, route)
            && Separations.afterSlotOpensMs(task, problem.settings(), route.endMs())
                == route.endMs()
            && keepsPrecedences(index, route);
    if (fits) {
      router.book(index, route);
    }
    return fits;
  }

  private boolean keepsPrecedences(int index, Trajectory route) {
    List<Task> tasks = problem.tasks();
    return router.precedences().before(index).stream()
            .allMatch(
                one ->
                    !router.isBooked(one.first())
                        || one.releasedMs(router.route(one.first()))
                            <= one.neededMs(tasks.get(index), route))
        && router.precedences().after(index).stream()
            .allMatch(
                one ->
                    !router.isBooked(one.second())
                        || one.releasedMs(route)
                            <= one.neededMs(tasks.get(one.second()), router.route(one.second())));
  }

  @Override
  public void cancel(int task) {
    require(task, true);
    router.cancel(task);
  }

  @Override
  public Solution solution() {
    IntStream.range(0, problem.tasks().size()).forEach(task -> require(task, true));
    WaitingPlaces.settle(router);
    return Solution.of(router.routes());
  }

  private void require(int task, boolean booked) {
    if (router.isBooked(task) != booked) {
      throw new IllegalStateException(
          "Flight "
              + problem.tasks().get(task).id()
              + (booked ? " is not booked" : " is already booked"));
    }
  }
}
