package org.towbar.analysis.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;

/** Measures flights along one flight's route. */
final class TimeDistance {
  private final Plan plan;
  private final PlannedFlight flight;
  private final double[] metres;

  TimeDistance(Plan plan, int index) {
    this.plan = plan;
    flight = plan.flights().get(index);
    Trajectory path = flight.trajectory();
    metres = new double[path.steps() + 1];
    for (int step = 0; step < path.steps(); step++) {
      metres[step + 1] =
          metres[step] + plan.network().line(path.link(step), path.vertex(step)).lengthMetres();
    }
  }

  List<Waypoint> own() {
    Trajectory path = flight.trajectory();
    List<Waypoint> line = new ArrayList<>(List.of(new Waypoint(flight.dueMs(), 0)));
    for (int i = 0; i <= path.steps(); i++) {
      addStay(line, flight, i, metres[i]);
    }
    return line.stream().distinct().toList();
  }

  List<List<Waypoint>> of(PlannedFlight other) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = 0; i < metres.length; i++) {
      places.putIfAbsent(flight.trajectory().vertex(i), i);
    }
    List<List<Waypoint>> lines = new ArrayList<>();
    Trajectory path = other.trajectory();
    int previous = -1;
    for (int i = 0; i <= path.steps(); i++) {
      int place = places.getOrDefault(path.vertex(i), -1);
      if (place >= 0) {
        if (previous < 0 || Math.abs(place - previous) != 1) {
          lines.add(new ArrayList<>());
          if (i > 0) {
            // It holds this vertex all the way from the one before, as a pushback does.
            lines.get(lines.size() - 1).add(new Waypoint(path.timeMs(i - 1), metres[place]));
          }
        }
        addStay(lines.get(lines.size() - 1), other, i, metres[place]);
      }
      previous = place;
    }
    return lines.stream().map(line -> line.stream().distinct().toList()).toList();
  }

  private void addStay(List<Waypoint> line, PlannedFlight who, int index, double atMetres) {
    Trajectory path = who.trajectory();
    if (index > 0) {
      line.add(new Waypoint(path.timeMs(index - 1) + plan.leastMs(who, index - 1), atMetres));
    }
    line.add(new Waypoint(path.timeMs(index), atMetres));
  }
}
