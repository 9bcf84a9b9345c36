package org.towbar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Leg;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;

/**
 * All the routes that one flight may take: its openings, the arcs and turns at its pace, and the
 * distances to the places where it may end. Immutable.
 */
public final class Course {

  /** A second on the runway keeps others from it, so it counts as this many in choosing an exit. */
  private static final int RUNWAY_SECONDS = 4;

  private static final int USUAL_STEPS = 80;

  private final Graph graph;
  private final TravelTimes times;
  private final Distances distances;
  private final long pushbackMs;
  private final List<Opening> openings = new ArrayList<>(2);
  private final @Nullable Opening best;

  /** Keeps those of the candidates that lead to the destination. */
  Course(
      Graph graph,
      TravelTimes times,
      Distances distances,
      List<Opening> candidates,
      long pushbackMs) {
    this.graph = graph;
    this.times = times;
    this.distances = distances;
    this.pushbackMs = pushbackMs;
    Opening least = null;
    for (Opening opening : candidates) {
      if (leadsThere(opening)) {
        openings.add(opening);
        least = least == null || totalMs(opening) < totalMs(least) ? opening : least;
      }
    }
    best = least;
    if (least != null && least.path().has(Leg.Kind.LANDING)) {
      // To stay on the runway is no way to gain time.
      long leastRollMs = least.path().rollMs();
      long leastMs = unimpededMs(least);
      openings.removeIf(
          opening -> opening.path().rollMs() > leastRollMs && unimpededMs(opening) < leastMs);
    }
  }

  private Course(Course other, Distances distances) {
    graph = other.graph;
    times = other.times;
    this.distances = distances;
    pushbackMs = other.pushbackMs;
    openings.addAll(other.openings);
    best = other.best;
  }

  /** The same openings, with another table of the distances to the same places. */
  Course with(Distances other) {
    return new Course(this, other);
  }

  private boolean leadsThere(Opening opening) {
    Trajectory path = opening.path();
    for (int step = 0; step < path.steps(); step++) {
      if (distances.isBarred(path.link(step)) || distances.endsAt(path.vertex(step))) {
        return false;
      }
    }
    return distances.afterArc(opening.lastArc()) < Distances.UNREACHABLE;
  }

  boolean exists() {
    return best != null;
  }

  public Graph graph() {
    return graph;
  }

  public TravelTimes times() {
    return times;
  }

  public Distances distances() {
    return distances;
  }

  public List<Opening> openings() {
    return Collections.unmodifiableList(openings);
  }

  /** The opening that it takes on an empty airport. */
  public Opening best() {
    return Objects.requireNonNull(best, "The flight has no route");
  }

  /** The {@link Trajectory#leadMs} of this flight on a route. */
  public long leadMs(Trajectory route) {
    return route.leadMs(pushbackMs);
  }

  /** The time of the best route with an opening, from the start of its lead. */
  public long unimpededMs(Opening opening) {
    Trajectory path = opening.path();
    long ms = leadMs(path) + distances.afterArc(opening.lastArc());
    for (int step = 0; step < path.steps(); step++) {
      ms += times.stepMs(path, step, pushbackMs);
    }
    return ms;
  }

  /** What that route costs besides its time. */
  public long costMs(Opening opening) {
    Trajectory path = opening.path();
    long ms = (RUNWAY_SECONDS - 1) * path.rollMs() + distances.costAfterArc(opening.lastArc());
    int first = path.has(Leg.Kind.PUSH) ? path.pushbackSteps() : 0;
    ms += distances.startCostMs(graph.arc(path, first));
    for (int step = first + 1; step < path.steps(); step++) {
      ms += distances.turnCostMs(graph.arc(path, step - 1), graph.arc(path, step));
    }
    return ms;
  }

  long totalMs(Opening opening) {
    return unimpededMs(opening) + costMs(opening);
  }

  /**
   * The best route with an opening, the same every time, with no wait from the start of its lead.
   */
  public Trajectory unimpeded(Opening opening, long beginMs) {
    return unimpeded(opening.path(), opening.lastArc(), beginMs);
  }

  /** The same for a route that follows another for some steps, and then takes the best way on. */
  public Trajectory unimpededAfter(Trajectory route, int steps, long beginMs) {
    Trajectory first =
        graph.path(IntStream.range(0, steps).mapToObj(step -> graph.arc(route, step)).toList());
    return unimpeded(
        first.withOpening(route.pushbackSteps(), route.rollMs()),
        graph.arc(route, steps - 1),
        beginMs);
  }

  private Trajectory unimpeded(Trajectory first, int lastArc, long beginMs) {
    int[] arcs = new int[USUAL_STEPS];
    int onward = 0;
    int restMs = distances.afterArc(lastArc);
    for (int arc = lastArc; restMs > 0; onward++) {
      int turn = distances.bestTurn(arc);
      arc = graph.turnArc(turn);
      restMs -= graph.turnMs(turn) + graph.ms(arc);
      arcs = onward < arcs.length ? arcs : Arrays.copyOf(arcs, 2 * onward);
      arcs[onward] = arc;
    }
    int opened = first.steps();
    int[] vertices = new int[opened + onward + 1];
    int[] links = new int[opened + onward];
    long[] timesMs = new long[opened + onward + 1];
    vertices[0] = first.origin();
    timesMs[0] = beginMs + leadMs(first);
    for (int step = 0; step < opened; step++) {
      links[step] = first.link(step);
      vertices[step + 1] = first.vertex(step + 1);
      timesMs[step + 1] = timesMs[step] + times.stepMs(first, step, pushbackMs);
    }
    long endMs = timesMs[opened] + distances.afterArc(lastArc);
    for (int i = 0; i < onward; i++) {
      links[opened + i] = graph.link(arcs[i]);
      vertices[opened + i + 1] = graph.head(arcs[i]);
      timesMs[opened + i + 1] = endMs - distances.afterArc(arcs[i]);
    }
    return new Trajectory(vertices, links, timesMs).withLegsOf(first);
  }

  /** Whether a route begins with one of its openings, and ends where it may. */
  boolean allows(Trajectory route) {
    int last = route.steps() - 1;
    return openings.stream().anyMatch(opening -> opening.begins(route))
        && route.link(last) >= 0
        && 2 * route.link(last) < graph.arcCount()
        && distances.afterArc(graph.arc(route, last)) == 0;
  }
}
