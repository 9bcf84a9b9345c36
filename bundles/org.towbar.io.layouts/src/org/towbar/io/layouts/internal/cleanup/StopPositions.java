package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.model.Point;
import org.towbar.model.WingspanCode;

/**
 * Decides which real stands the mapped points and lines stand for, and where on its line each
 * aircraft stops.
 */
final class StopPositions {
  private static final double ON_LINE_METRES = 3;
  private static final double AT_END_METRES = 10;
  private static final double SAME_NAME_METRES = 80;

  /** A line from which so many others branch marks no stand of its own. */
  private static final int LANE_BRANCHES = 3;

  /** A stand whose position is a joint of the parking lines. */
  record Stop(StandPoint stand, Joint joint) {}

  final List<Stop> onLines = new ArrayList<>();
  final List<StandPoint> loose = new ArrayList<>();
  final Set<ParkingLines.Line> spines = new HashSet<>();

  private final ParkingLines parking;
  private final RepairLog report;
  private final Map<ParkingLines.Line, List<ParkingLines.Line>> groups = new HashMap<>();
  private final Set<ParkingLines.Line> served = new HashSet<>();

  StopPositions(List<StandPoint> points, ParkingLines parking, RepairLog report) {
    this.parking = parking;
    this.report = report;
    Collection<List<ParkingLines.Line>> all = parking.groups();
    all.forEach(group -> group.forEach(line -> groups.put(line, group)));
    List<StandPoint> unmatched = new ArrayList<>(points);
    unmatched.removeIf(this::placeOnNamesake);
    unmatched.removeIf(this::placeOnNearest);
    loose.addAll(unmatched);
    for (List<ParkingLines.Line> group : all) {
      if (!served.contains(group.get(0))) {
        placeWithoutPoint(group);
      }
    }
  }

  private boolean placeOnNamesake(StandPoint point) {
    Optional<SegmentPoint> hit =
        parking.graph.nearest(
            point.position(),
            SAME_NAME_METRES,
            segment ->
                !point.name().isEmpty()
                    && parking.lineOf(segment).name().equalsIgnoreCase(point.name()));
    if (hit.isPresent() && served.contains(parking.lineOf(hit.get().segment()))) {
      report.skip("repeated stand points");
    } else {
      hit.ifPresent(found -> place(point, point.name(), found));
    }
    return hit.isPresent();
  }

  private boolean placeOnNearest(StandPoint point) {
    Optional<SegmentPoint> found =
        parking.graph.nearest(point.position(), AT_END_METRES, segment -> true);
    if (found.isEmpty()) {
      return false;
    }
    SegmentPoint hit = found.get();
    ParkingLines.Line line = parking.lineOf(hit.segment());
    boolean atEnd =
        line.ends().stream()
            .anyMatch(end -> end.position.distanceTo(point.position()) <= AT_END_METRES);
    boolean onTaxiway = parking.isOnTaxiway(hit.point());
    boolean itsOwn = atEnd && !served.contains(line);
    if (!itsOwn && (onTaxiway || hit.metres() > ON_LINE_METRES)) {
      return false;
    }
    if (line.name().isEmpty()) {
      place(point, point.name(), hit);
    } else if (itsOwn || point.name().isEmpty() && !served.contains(line)) {
      if (!point.name().isEmpty()) {
        report.warn(
            "stand-name",
            "The line of stand "
                + line.name()
                + " ends at a point named "
                + point.name()
                + "; the line's name is used",
            null);
      }
      place(point, line.name(), hit);
    } else if (point.name().isEmpty()) {
      report.skip("repeated stand points");
    } else {
      onLines.add(new Stop(point, parking.graph.jointOn(hit.segment(), hit.point())));
    }
    return true;
  }

  private void place(StandPoint point, String name, SegmentPoint hit) {
    ParkingLines.Line line = parking.lineOf(hit.segment());
    List<ParkingLines.Line> group = groups.get(line);
    served.addAll(group);
    // Some mappers put the point where the line leaves the taxiway.
    Joint joint =
        parking.isOnTaxiway(hit.point())
            ? nose(group)
            : parking.graph.jointOn(hit.segment(), hit.point());
    WingspanCode code =
        point.largestCode() != null ? point.largestCode() : line.mapped().largestCode();
    onLines.add(new Stop(new StandPoint(joint.position, name, null, code, point.id()), joint));
  }

  private void placeWithoutPoint(List<ParkingLines.Line> group) {
    ParkingLines.Line first = group.get(0);
    Set<ParkingLines.Line> neighbours = new HashSet<>();
    Set<Joint> branches = new HashSet<>();
    for (ParkingLines.Line line : group) {
      for (Joint joint : line.joints()) {
        if (!isOwn(joint, group) && !parking.isOnTaxiway(joint.position)) {
          branches.add(joint);
          neighbours.addAll(parking.linesAt(joint));
        }
      }
    }
    group.forEach(neighbours::remove);
    boolean deadEnd = !freeEnds(group).isEmpty();
    boolean numbered = first.name().chars().anyMatch(Character::isDigit);
    if (branches.size() >= LANE_BRANCHES && !numbered) {
      spines.addAll(group);
    } else if (!first.name().isEmpty()
        || neighbours.isEmpty()
        || deadEnd
            && neighbours.stream()
                .allMatch(other -> isAnonymous(other) || isBranchOf(group, other))) {
      Joint joint = nose(group);
      onLines.add(
          new Stop(
              new StandPoint(joint.position, first.name(), null, first.mapped().largestCode(), ""),
              joint));
    }
  }

  private boolean isAnonymous(ParkingLines.Line line) {
    return line.name().isEmpty() && !served.contains(line);
  }

  /** Whether the group forks off the other line, rather than leading to it or on from it. */
  private boolean isBranchOf(List<ParkingLines.Line> group, ParkingLines.Line other) {
    return freeEnds(group).stream()
        .allMatch(
            end ->
                parking.metresToTaxiway(end.position) > other.shape().lengthMetres() / 2
                    && other.ends().stream()
                        .allMatch(
                            tip ->
                                tip.position.distanceTo(end.position)
                                    > ParkingLines.SAME_STAND_METRES)
                    && other.ends().stream()
                        .noneMatch(tip -> group.stream().anyMatch(parking.linesAt(tip)::contains)));
  }

  private boolean isOwn(Joint joint, List<ParkingLines.Line> group) {
    return group.containsAll(parking.linesAt(joint));
  }

  private List<Joint> endsOffTaxiway(List<ParkingLines.Line> group) {
    return group.stream()
        .flatMap(line -> line.ends().stream())
        .filter(end -> !parking.isOnTaxiway(end.position))
        .toList();
  }

  private List<Joint> freeEnds(List<ParkingLines.Line> group) {
    return endsOffTaxiway(group).stream().filter(end -> isOwn(end, group)).toList();
  }

  /** The end that lies farthest from a taxiway, or the middle of a line that is driven through. */
  private Joint nose(List<ParkingLines.Line> group) {
    List<Joint> ends = freeEnds(group);
    if (ends.isEmpty() && endsOffTaxiway(group).size() == 1) {
      // An end that two stands' lines share is where they both lead, and not where either stops.
      ends =
          endsOffTaxiway(group).stream()
              .filter(
                  end ->
                      parking.linesAt(end).stream()
                          .allMatch(line -> group.contains(line) || line.name().isEmpty()))
              .toList();
    }
    Joint best = null;
    double farthest = Double.NEGATIVE_INFINITY;
    for (Joint end : ends) {
      double metres = parking.metresToTaxiway(end.position);
      if (metres > farthest + ON_LINE_METRES) {
        best = end;
        farthest = metres;
      }
    }
    if (best != null) {
      return best;
    }
    ParkingLines.Line line = group.get(0);
    Point middle = line.shape().pointAt(line.shape().lengthMetres() / 2);
    SegmentPoint hit =
        parking
            .graph
            .nearest(middle, AT_END_METRES, segment -> parking.lineOf(segment) == line)
            .orElseThrow();
    return parking.graph.jointOn(hit.segment(), hit.point());
  }
}
