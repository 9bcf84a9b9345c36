package org.towbar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A path through a network, with times. On step {@code i} the aircraft is on {@code link(i)}, going
 * from {@code vertex(i)} to {@code vertex(i + 1)}, during {@code [timeMs(i), timeMs(i + 1))}. That
 * includes any wait at the end of the link.
 */
public final class Trajectory {
  private static final List<Leg> PLAIN = opening(1, 0);

  private static final int PLAIN_KINDS = kinds(PLAIN);

  private final int[] vertices;
  private final int[] links;
  private final long[] timesMs;
  private final List<Leg> legs;

  /**
   * What the searches ask of the legs at every step: a bit for each kind, and the first step of
   * taxiing.
   */
  private final int kinds;

  private final int pushbackSteps;

  /** Copies the arrays. There is one vertex and one time more than there are links. */
  public Trajectory(int[] vertices, int[] links, long[] timesMs) {
    if (links.length == 0
        || vertices.length != links.length + 1
        || timesMs.length != vertices.length) {
      throw new IllegalArgumentException(
          "A route needs one or more edges, and one node and one time more than edges");
    }
    this.vertices = vertices.clone();
    this.links = links.clone();
    this.timesMs = timesMs.clone();
    legs = PLAIN;
    kinds = PLAIN_KINDS;
    pushbackSteps = 1;
  }

  private Trajectory(Trajectory path, long[] timesMs, List<Leg> legs) {
    this.legs = legs;
    kinds = legs == path.legs ? path.kinds : kinds(legs);
    pushbackSteps = legs.get(has(Leg.Kind.LANDING) ? 2 : 1).firstStep();
    this.vertices = path.vertices;
    this.links = path.links;
    this.timesMs = timesMs;
  }

  /** The same path at other times. */
  public Trajectory withTimes(long[] newTimesMs) {
    if (newTimesMs.length != timesMs.length) {
      throw new IllegalArgumentException("A route needs one time for each node");
    }
    return new Trajectory(this, newTimesMs.clone(), legs);
  }

  /**
   * The same path and times, with the legs of another {@link #pushbackSteps} and {@link #rollMs},
   * and no service.
   */
  public Trajectory withOpening(int newPushbackSteps, long newRollMs) {
    if (newPushbackSteps < 0 || newPushbackSteps > steps() || newRollMs < 0) {
      throw new IllegalArgumentException(
          "A pushback must be part of its route, and a landing must come before it");
    }
    return withLegs(
        newPushbackSteps == 1 && newRollMs == 0 ? PLAIN : opening(newPushbackSteps, newRollMs));
  }

  private static List<Leg> opening(int pushbackSteps, long rollMs) {
    Leg first =
        new Leg(
            pushbackSteps == 0
                ? Leg.Kind.START_UP
                : pushbackSteps == 1 ? Leg.Kind.MOVE_OFF : Leg.Kind.PUSH,
            0,
            0);
    Leg taxi = new Leg(Leg.Kind.TAXI, pushbackSteps, 0);
    return rollMs > 0
        ? List.of(new Leg(Leg.Kind.LANDING, 0, rollMs), first, taxi)
        : List.of(first, taxi);
  }

  /** The same path and times, with the legs of a route whose steps it begins with. */
  public Trajectory withLegsOf(Trajectory beginning) {
    if (beginning.steps() > steps()) {
      throw new IllegalArgumentException("A route cannot have the legs of a longer one");
    }
    return withLegs(beginning.legs);
  }

  /** The same path and times, with a service before a step of its last leg. */
  public Trajectory withService(int step, long ms) {
    if (step <= legs.get(legs.size() - 1).firstStep() || step >= steps() || ms <= 0) {
      throw new IllegalArgumentException("A service takes some time, between two steps of taxiing");
    }
    List<Leg> more = new ArrayList<>(legs);
    more.add(new Leg(Leg.Kind.SERVICE, step, ms));
    more.add(new Leg(Leg.Kind.TAXI, step, 0));
    return withLegs(List.copyOf(more));
  }

  private Trajectory withLegs(List<Leg> others) {
    return others == legs ? this : new Trajectory(this, timesMs, others);
  }

  /** Its legs in order. The last is one of taxiing, though it may have no steps. */
  public List<Leg> legs() {
    return legs;
  }

  public boolean has(Leg.Kind kind) {
    return (kinds >> kind.ordinal() & 1) != 0;
  }

  private static int kinds(List<Leg> legs) {
    int kinds = 0;
    for (Leg leg : legs) {
      kinds |= 1 << leg.kind().ordinal();
    }
    return kinds;
  }

  /** The leg on which a step is made. */
  public Leg legAt(int step) {
    int index = legs.size() - 1;
    while (legs.get(index).firstStep() > step) {
      index--;
    }
    return legs.get(index);
  }

  /** How long it is serviced at the end of a step, within that step's time. */
  public long serviceMs(int step) {
    for (int index = 2; has(Leg.Kind.SERVICE) && index < legs.size(); index++) {
      Leg leg = legs.get(index);
      if (leg.kind() == Leg.Kind.SERVICE && leg.firstStep() == step + 1) {
        return leg.ms();
      }
    }
    return 0;
  }

  /**
   * How many of the first steps belong to the pushback. With 1, as in the paper, it is turned at
   * the end of its first link. With more it goes tail first, and its next step leads back along the
   * last of them. With 0 it starts its engines before its first step, and leaves under power.
   */
  public int pushbackSteps() {
    return pushbackSteps;
  }

  /** The time from crossing the threshold to its first step; 0 if no landing is planned. */
  public long rollMs() {
    return has(Leg.Kind.LANDING) ? legs.get(0).ms() : 0;
  }

  /**
   * The time before its first step: the landing roll, or an engine start of this length on the
   * stand.
   */
  public long leadMs(long pushbackMs) {
    return rollMs() + (has(Leg.Kind.START_UP) ? pushbackMs : 0);
  }

  public int steps() {
    return links.length;
  }

  /** From 0, the origin, to {@code steps()}, the destination. */
  public int vertex(int index) {
    return vertices[index];
  }

  public int link(int step) {
    return links[step];
  }

  /** From 0, the start, to {@code steps()}, the arrival. */
  public long timeMs(int index) {
    return timesMs[index];
  }

  public int origin() {
    return vertices[0];
  }

  public int destination() {
    return vertices[links.length];
  }

  public long startMs() {
    return timesMs[0];
  }

  public long endMs() {
    return timesMs[links.length];
  }

  /** The step that it is on at a time; -1 before the start, and {@code steps()} from the end on. */
  public int stepAt(long ms) {
    int found = Arrays.binarySearch(timesMs, ms);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Trajectory other
        && Arrays.equals(timesMs, other.timesMs)
        && legs.equals(other.legs)
        && Arrays.equals(links, other.links)
        && Arrays.equals(vertices, other.vertices);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(links) + Arrays.hashCode(timesMs);
  }

  @Override
  public String toString() {
    return "Trajectory" + Arrays.toString(vertices) + " at " + Arrays.toString(timesMs);
  }
}
