package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayDependence;
import org.towbar.model.Settings;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;

/**
 * The runway ends that some flights use, by number, and how each two depend on each other.
 * Immutable.
 */
public final class Dependences {
  /**
   * An aircraft is on the ground for at least this much of a take-off, and after this much of a
   * landing.
   */
  private static final double ON_THE_GROUND_METRES = 500;

  /** How far beyond a runway to look for the place where two centre lines meet. */
  private static final double BEYOND_METRES = 2000;

  /** The axis is null for flights whose end is not known. */
  record End(String runway, String name, @Nullable RunwayAxis axis) {}

  /**
   * How a follower's end lies to a leader's.
   *
   * @param kind that of two runways, or {@code PARALLEL} if they are the same
   * @param staggerMetres how far ahead the follower's end starts, if wake carries along to it;
   *     otherwise NaN
   * @param takeOffsCross whether take-offs meet in the air, as {@code landingsCross} says for
   *     landings
   */
  record Relation(
      RunwayDependence.Kind kind,
      boolean sameRunway,
      boolean opposite,
      double staggerMetres,
      double apartMetres,
      boolean takeOffsCross,
      boolean landingsCross) {}

  private final List<End> ends = new ArrayList<>();
  private final Map<List<String>, Integer> endByNames = new HashMap<>();
  private final Relation[][] relations;
  private final int[][] related;
  private final int[] groups;

  Dependences(Airfield airfield, List<Task> tasks) {
    for (Task task : tasks) {
      if (endByNames.putIfAbsent(List.of(task.runway(), task.runwayEnd()), ends.size()) == null) {
        ends.add(
            new End(task.runway(), task.runwayEnd(), airfield.axis(task.runwayEnd()).orElse(null)));
      }
    }
    relations = new Relation[ends.size()][ends.size()];
    related = new int[ends.size()][];
    groups = IntStream.range(0, ends.size()).toArray();
    for (int one = 0; one < ends.size(); one++) {
      End leader = ends.get(one);
      Relation[] row = relations[one];
      Arrays.setAll(row, other -> relate(airfield, leader, ends.get(other)));
      related[one] =
          IntStream.range(0, row.length)
              .filter(other -> row[other].kind() != RunwayDependence.Kind.INDEPENDENT)
              .toArray();
      for (int other : related[one]) {
        int kept = Math.min(groups[one], groups[other]);
        int merged = Math.max(groups[one], groups[other]);
        Arrays.setAll(groups, end -> groups[end] == merged ? kept : groups[end]);
      }
    }
  }

  private static Relation relate(Airfield airfield, End one, End other) {
    Settings settings = airfield.settings();
    RunwayModel model = RunwayModel.of(settings);
    boolean paths = model.keeps(Rule.FLIGHT_PATHS, settings);
    boolean same = one.runway().equals(other.runway());
    RunwayDependence.Kind kind =
        same
            ? RunwayDependence.Kind.PARALLEL
            : model.plansMovements()
                ? kind(airfield, one, other, paths)
                : RunwayDependence.Kind.INDEPENDENT;
    RunwayAxis first = one.axis();
    RunwayAxis second = other.axis();
    if (first == null || second == null || !model.plansMovements()) {
      return new Relation(kind, same, false, Double.NaN, 0, false, false);
    }
    boolean parallel =
        kind == RunwayDependence.Kind.PARALLEL && first.hasDirection() && second.hasDirection();
    boolean opposite = parallel && Polyline.angleBetween(first.bearing(), second.bearing()) > 90;
    List<Point> met =
        paths && kind == RunwayDependence.Kind.CROSSING
            ? first.line(BEYOND_METRES).crossings(second.line(BEYOND_METRES))
            : List.of();
    return new Relation(
        kind,
        same,
        opposite,
        one == other || paths && parallel && !opposite
            ? first.metresTo(second.start())
            : Double.NaN,
        first.line(0).distanceTo(second.line(0)),
        met.stream()
            .anyMatch(
                point ->
                    Math.min(first.metresTo(point), second.metresTo(point)) > ON_THE_GROUND_METRES),
        met.stream()
            .anyMatch(
                point ->
                    Math.max(
                            first.metresTo(point) - first.displacedMetres(),
                            second.metresTo(point) - second.displacedMetres())
                        < ON_THE_GROUND_METRES));
  }

  private static RunwayDependence.Kind kind(Airfield airfield, End one, End other, boolean paths) {
    for (RunwayAxis first : axes(airfield, one)) {
      for (RunwayAxis second : axes(airfield, other)) {
        RunwayDependence.Kind kind = airfield.operations().runwayUse().dependence(first, second);
        boolean holds =
            switch (kind) {
              case INDEPENDENT -> false;
              case PARALLEL, CROSSING -> true;
              case APPROACHES, DIAGONAL -> paths;
            };
        if (holds) {
          return kind;
        }
      }
    }
    return RunwayDependence.Kind.INDEPENDENT;
  }

  /** An end that is not known may be either. */
  private static List<RunwayAxis> axes(Airfield airfield, End end) {
    RunwayAxis known = end.axis();
    return known != null
        ? List.of(known)
        : airfield.axes().stream().filter(axis -> axis.runway().equals(end.runway())).toList();
  }

  public int endCount() {
    return ends.size();
  }

  int indexOf(Task task) {
    return Objects.requireNonNull(endByNames.get(List.of(task.runway(), task.runwayEnd())));
  }

  End end(int index) {
    return ends.get(index);
  }

  Relation between(int leader, int follower) {
    return relations[leader][follower];
  }

  /**
   * The ends whose movements must be held against those of an end, itself among them. Do not change
   * it.
   */
  int[] related(int end) {
    return related[end];
  }

  /**
   * Ends that depend on each other, directly or through others, have the same group: the first of
   * them.
   */
  public int group(int end) {
    return groups[end];
  }
}
