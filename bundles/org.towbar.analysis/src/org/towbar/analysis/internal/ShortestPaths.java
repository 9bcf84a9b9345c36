package org.towbar.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.WingspanCode;

/**
 * The unimpeded time from anywhere to a destination. It works on arcs, a link in one direction,
 * since what a turn costs and whether it is allowed depend on the link before.
 */
final class ShortestPaths {
  static final long UNREACHABLE = Long.MAX_VALUE / 4;

  /** Bounds the memory of the tables that are kept. */
  private static final int MOST_ENTRIES = 4_000_000;

  /** Going on by an arc, with the time along it and in the turn onto it. */
  record Move(int fromArc, int arc, long ms) {}

  private record Goal(int vertex, WingspanCode code) {}

  private record Label(int arc, long ms) {}

  private final Network network;
  private final Settings settings;
  private final List<List<Move>> starts = new ArrayList<>();
  private final List<List<Move>> onward = new ArrayList<>();
  private final List<List<Move>> backward = new ArrayList<>();
  private final Map<Goal, long[]> tables = new HashMap<>();

  ShortestPaths(Plan plan) {
    network = plan.network();
    settings = plan.settings();
    network.vertices().forEach(vertex -> starts.add(new ArrayList<>()));
    for (int arc = 0; arc < 2 * network.links().size(); arc++) {
      onward.add(new ArrayList<>());
      backward.add(new ArrayList<>());
      Link link = network.link(arc / 2);
      if (arc % 2 == 0 || !link.oneWay()) {
        starts.get(head(arc ^ 1)).add(new Move(-1, arc, link.ms()));
      }
    }
    starts.forEach(moves -> moves.forEach(move -> join(move.arc())));
  }

  private void join(int arc) {
    if (network.vertex(head(arc)).kind() == NodeKind.STAND) {
      return;
    }
    boolean limited = settings.follows(Rule.TURN_LIMIT);
    for (Move next : starts.get(head(arc))) {
      double degrees =
          limited || settings.follows(Rule.SLOW_ZONES)
              ? network.turnDegrees(arc / 2, head(arc), next.arc() / 2)
              : 0;
      if (next.arc() / 2 != arc / 2
          && !(limited && degrees > settings.get(Settings.SHARPEST_TURN))) {
        Move move = new Move(arc, next.arc(), next.ms() + settings.turnMs(degrees));
        onward.get(arc).add(move);
        backward.get(next.arc()).add(move);
      }
    }
  }

  int arc(Trajectory path, int step) {
    return 2 * path.link(step)
        + (network.link(path.link(step)).from() == path.vertex(step) ? 0 : 1);
  }

  int head(int arc) {
    return arc % 2 == 0 ? network.link(arc / 2).to() : network.link(arc / 2).from();
  }

  /** The best way to go on after an arc, or to start if that is -1. */
  Optional<Move> best(PlannedFlight flight, int arc) {
    long[] toGoMs = toGoMs(flight);
    return (arc < 0 ? starts.get(flight.trajectory().origin()) : onward.get(arc))
        .stream()
            .filter(move -> toGoMs[move.arc()] < UNREACHABLE)
            .min(Comparator.comparingLong(move -> move.ms() + toGoMs[move.arc()]));
  }

  /** For each arc, the least time from its end to the flight's destination. */
  long[] toGoMs(PlannedFlight flight) {
    WingspanCode code =
        settings.follows(Rule.WINGSPAN) ? flight.aircraftType().wingspanCode() : WingspanCode.A;
    if ((long) tables.size() * onward.size() > MOST_ENTRIES) {
      tables.clear();
    }
    return tables.computeIfAbsent(new Goal(flight.trajectory().destination(), code), this::search);
  }

  private long[] search(Goal goal) {
    long[] toGoMs = new long[onward.size()];
    Arrays.fill(toGoMs, UNREACHABLE);
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingLong(Label::ms));
    IntStream.range(0, toGoMs.length)
        .filter(arc -> head(arc) == goal.vertex())
        .forEach(arc -> queue.add(new Label(arc, 0)));
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      if (toGoMs[label.arc()] == UNREACHABLE && network.link(label.arc() / 2).admits(goal.code())) {
        toGoMs[label.arc()] = label.ms();
        for (Move move : backward.get(label.arc())) {
          if (toGoMs[move.fromArc()] == UNREACHABLE) {
            queue.add(new Label(move.fromArc(), label.ms() + move.ms()));
          }
        }
      }
    }
    return toGoMs;
  }
}
