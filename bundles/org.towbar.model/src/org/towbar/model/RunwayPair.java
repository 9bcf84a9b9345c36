package org.towbar.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Two runways, with what the geometry says of them and what holds after the planner's corrections.
 *
 * @param one a whole runway, or one of its ends where the direction matters, as is {@code other}
 * @param geometry how they lie, such as {@code parallel, 200 m apart}
 */
public record RunwayPair(
    String one,
    String other,
    String geometry,
    RunwayDependence.Kind found,
    RunwayDependence.Kind kind) {

  /** Every pair of a layout's runways, those that the geometry ties together first. */
  public static List<RunwayPair> all(Layout layout, RunwayUse use) {
    List<List<RunwayAxis>> runways =
        List.copyOf(
            RunwayAxis.all(layout).stream()
                .filter(RunwayAxis::hasDirection)
                .collect(
                    Collectors.groupingBy(RunwayAxis::runway, TreeMap::new, Collectors.toList()))
                .values());
    List<RunwayPair> pairs = new ArrayList<>();
    for (int one = 0; one < runways.size(); one++) {
      for (int other = one + 1; other < runways.size(); other++) {
        pairs.addAll(between(runways.get(one), runways.get(other), use));
      }
    }
    pairs.sort(Comparator.comparing(pair -> pair.found() == RunwayDependence.Kind.INDEPENDENT));
    return pairs;
  }

  /** One pair if the same holds in every direction, and otherwise one for each two ends. */
  private static List<RunwayPair> between(
      List<RunwayAxis> ones, List<RunwayAxis> others, RunwayUse use) {
    List<RunwayPair> byEnds = new ArrayList<>();
    for (RunwayAxis one : ones) {
      for (RunwayAxis other : others) {
        RunwayDependence.Kind found = RunwayDependence.of(one, other);
        byEnds.add(
            new RunwayPair(
                one.end(),
                other.end(),
                geometry(one, other, found),
                found,
                use.dependence(one, other)));
      }
    }
    RunwayPair first = byEnds.get(0);
    return byEnds.stream().allMatch(pair -> pair.found == first.found && pair.kind == first.kind)
        ? List.of(
            new RunwayPair(
                ones.get(0).runway(),
                others.get(0).runway(),
                first.geometry,
                first.found,
                first.kind))
        : byEnds;
  }

  private static String geometry(RunwayAxis one, RunwayAxis other, RunwayDependence.Kind found) {
    double metres = one.line(0).distanceTo(other.line(0));
    String apart = Figures.whole(metres) + " m apart";
    return switch (found) {
      case INDEPENDENT -> apart;
      case PARALLEL -> "close parallels, " + apart;
      case APPROACHES, DIAGONAL -> "parallels, " + apart;
      case CROSSING -> metres < 1 ? "crossing" : "converging, " + apart;
    };
  }

  public boolean isCorrected() {
    return kind != found;
  }

  /**
   * The use with another dependence between two runways or ends, or with none the geometry's.
   *
   * @throws IllegalArgumentException with a message for the user, if they are not of two runways
   */
  public static RunwayUse correct(
      Layout layout,
      RunwayUse use,
      String one,
      String other,
      Optional<RunwayDependence.Kind> kind) {
    List<RunwayAxis> axes = RunwayAxis.all(layout);
    List<RunwayAxis> ones = named(axes, one);
    List<RunwayAxis> others = named(axes, other);
    if (ones.get(0).runway().equals(others.get(0).runway())) {
      throw new IllegalArgumentException(one + " and " + other + " are the same runway");
    }
    // The two runways' corrections are written afresh, so that none is left to hide another.
    List<RunwayDependence> kept = new ArrayList<>(use.corrections());
    List<RunwayDependence> byEnds = new ArrayList<>();
    List<RunwayAxis> firsts = named(axes, ones.get(0).runway());
    List<RunwayAxis> seconds = named(axes, others.get(0).runway());
    Set<RunwayDependence.Kind> kinds = new HashSet<>();
    for (RunwayAxis first : firsts) {
      for (RunwayAxis second : seconds) {
        RunwayDependence.Kind found = RunwayDependence.of(first, second);
        RunwayDependence.Kind wanted =
            ones.contains(first) && others.contains(second)
                ? kind.orElse(found)
                : use.dependence(first, second);
        kept.removeIf(old -> old.concerns(first, second));
        kinds.add(wanted);
        if (wanted != found) {
          byEnds.add(new RunwayDependence(first.end(), second.end(), wanted));
        }
      }
    }
    kept.addAll(
        kinds.size() == 1 && !byEnds.isEmpty()
            ? List.of(
                new RunwayDependence(
                    ones.get(0).runway(), others.get(0).runway(), byEnds.get(0).kind()))
            : byEnds);
    return use.withCorrections(kept);
  }

  private static List<RunwayAxis> named(List<RunwayAxis> axes, String name) {
    List<RunwayAxis> named =
        axes.stream()
            .filter(
                axis ->
                    axis.runway().equalsIgnoreCase(name)
                        || axis.end().equals(RunwayEnd.normalise(name)))
            .toList();
    if (named.isEmpty()) {
      List<String> known = axes.stream().map(RunwayAxis::runway).distinct().toList();
      throw new IllegalArgumentException(
          "There is no runway %s; the layout has %s"
              .formatted(name, known.isEmpty() ? "none" : String.join(", ", known)));
    }
    return named;
  }
}
