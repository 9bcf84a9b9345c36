package org.towbar.io.layouts.internal.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.Airport;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Sorts an extract's features by airport: by the aerodrome's outline, or else by what is near. */
final class Sites {
  /** Runways whose middles are this near belong together, unless outlines say otherwise. */
  private static final double SAME_AIRPORT_METRES = 3500;

  /** The farthest that a feature lies from its airport's nearest runway. */
  private static final double REACH_METRES = 6000;

  /** Spares a whole country's extract from measuring every feature against every runway. */
  private static final double OUT_OF_REACH_DEGREES = 0.15;

  private static final class Group {
    final List<Feature> anchors = new ArrayList<>();
    final List<Feature> features = new ArrayList<>();
    @Nullable Feature aerodrome;

    double metresTo(GeoPoint point) {
      double nearest = Double.POSITIVE_INFINITY;
      for (Feature anchor : anchors) {
        if (Math.abs(anchor.middle().latitude() - point.latitude()) > OUT_OF_REACH_DEGREES) {
          continue;
        }
        Point start = point.project(anchor.points().get(0));
        Point end = point.project(anchor.points().get(anchor.points().size() - 1));
        nearest = Math.min(nearest, HERE.distanceTo(HERE.nearestOn(start, end)));
      }
      return nearest;
    }
  }

  private static final Point HERE = new Point(0, 0);

  private final List<Feature> aerodromes;
  private final List<Group> groups = new ArrayList<>();

  private Sites(List<Feature> features) {
    aerodromes =
        features.stream()
            .filter(feature -> feature.tags().aeroway().equals("aerodrome"))
            .sorted(Comparator.comparing(feature -> feature.tags().get("icao").isEmpty()))
            .toList();
  }

  static List<Site> find(List<Feature> features, String fileName) {
    Sites sites = new Sites(features);
    List<Feature> runways = features.stream().filter(Feature::isRunway).toList();
    runways.forEach(sites::anchorInOutline);
    List<Feature> others =
        new ArrayList<>(
            runways.isEmpty() ? features.stream().filter(Feature::isTaxiLine).toList() : runways);
    sites.groups.forEach(group -> others.removeAll(group.anchors));
    others.forEach(sites::anchorNearOthers);
    features.forEach(sites::assign);
    List<Site> found = new ArrayList<>();
    for (Group group : sites.groups) {
      found.add(sites.site(group, fileName, found.size() + 1));
    }
    return found;
  }

  private void anchorInOutline(Feature runway) {
    for (Feature aerodrome : aerodromes) {
      if (encloses(aerodrome, runway)) {
        Group group =
            groups.stream()
                .filter(one -> isSame(one.aerodrome, aerodrome))
                .findFirst()
                .orElseGet(this::newGroup);
        group.aerodrome = aerodrome;
        group.anchors.add(runway);
        return;
      }
    }
  }

  /** The outlines of one multipolygon share their tags. */
  private static boolean isSame(@Nullable Feature one, Feature other) {
    return one != null && one.tags() == other.tags();
  }

  private void anchorNearOthers(Feature anchor) {
    List<Group> near =
        groups.stream()
            .filter(
                group ->
                    Stream.of(anchor.points().get(0), anchor.middle())
                        .anyMatch(point -> group.metresTo(point) <= SAME_AIRPORT_METRES))
            .toList();
    Group group = near.isEmpty() ? newGroup() : near.get(0);
    // Without runways every taxiway is a candidate, and a few of them mark the place well enough.
    if (anchor.isRunway() || group.metresTo(anchor.middle()) > SAME_AIRPORT_METRES / 4) {
      group.anchors.add(anchor);
    }
    for (Group other : near) {
      if (other != group && other.aerodrome == null) {
        group.anchors.addAll(other.anchors);
        groups.remove(other);
      }
    }
  }

  private Group newGroup() {
    groups.add(new Group());
    return groups.get(groups.size() - 1);
  }

  private void assign(Feature feature) {
    List<Group> near =
        groups.stream().filter(group -> group.metresTo(feature.middle()) <= REACH_METRES).toList();
    near.stream()
        .filter(group -> near.size() > 1 && encloses(group.aerodrome, feature))
        .findFirst()
        .or(
            () ->
                near.stream()
                    .min(Comparator.comparingDouble(group -> group.metresTo(feature.middle()))))
        .ifPresent(group -> group.features.add(feature));
  }

  private static boolean encloses(@Nullable Feature aerodrome, Feature feature) {
    return aerodrome != null
        && aerodrome.shape() == Feature.Shape.POLYGON
        && Polyline.around(aerodrome.points().stream().map(feature.middle()::project).toList())
            .encloses(HERE);
  }

  private Site site(Group group, String fileName, int number) {
    Optional<Tags> tags =
        Optional.<Feature>ofNullable(group.aerodrome)
            .or(() -> aerodromes.stream().filter(group.features::contains).findFirst())
            .map(Feature::tags);
    String code = tags.map(one -> one.get("icao", "iata", "ref")).orElse("");
    String name = tags.map(one -> one.get("name:en", "name", "icao")).orElse("");
    Airport airport =
        new Airport(
            code.isEmpty() ? Integer.toString(number) : code,
            name.isEmpty() ? fileName : name,
            group.features.stream().anyMatch(Feature::isTaxiLine));
    return new Site(airport, !code.isEmpty(), tags.orElse(new Tags(Map.of())), group.features);
  }
}
