package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.layouts.internal.survey.RunwayPiece;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.model.Point;

/** Puts runways together from pieces, displaced thresholds and outlines. */
final class Strips {
  private static final double IN_LINE_METRES = 20;
  private static final double GAP_METRES = 100;
  private static final double NAMED_GAP_METRES = 1000;

  /** Anything shorter is for helicopters or models, or is a stray piece. */
  private static final double SHORTEST_METRES = 150;

  private static final double SHORTEST_UNNAMED_METRES = 600;

  private record Axis(RunwayPiece piece, Point start, Point end, @Nullable Double widthMetres) {
    double metres() {
      return start.distanceTo(end);
    }
  }

  private Strips() {}

  static List<Strip> assemble(Survey survey, Report report) {
    List<Axis> axes = new ArrayList<>();
    for (RunwayPiece piece : survey.runways()) {
      if (piece.points().size() < 2 || !Graph.isPlausible(piece.points())) {
        report.skip("runways with impossible ends");
      } else if (RunwayNames.isForHelicopters(piece.name())) {
        report.skip("helicopter runways");
      } else {
        axes.add(axis(piece));
      }
    }
    axes.sort(
        Comparator.comparing((Axis axis) -> axis.piece().role())
            .thenComparingDouble(axis -> -axis.metres()));
    List<Strip> strips = new ArrayList<>();
    while (!axes.isEmpty()) {
      Axis seed = axes.remove(0);
      if (seed.piece().role() == RunwayPiece.Role.OVERRUN || seed.metres() < IN_LINE_METRES) {
        report.skip("stray pieces of runway");
        continue;
      }
      Strip strip = grow(seed, axes);
      boolean named = strip.mappedNames.stream().anyMatch(name -> !name.isEmpty());
      if (strip.metres() < (named ? SHORTEST_METRES : SHORTEST_UNNAMED_METRES)
          && !strips.isEmpty()) {
        report.skip("stray pieces of runway");
      } else {
        strips.add(strip);
      }
    }
    RunwayNames.assign(strips, report);
    return strips;
  }

  /** Takes from the others every piece that continues the seed. */
  private static Strip grow(Axis seed, List<Axis> others) {
    Strip strip = new Strip(seed.start(), seed.end());
    for (Optional<Axis> next = Optional.of(seed); next.isPresent(); ) {
      Axis axis = next.get();
      others.remove(axis);
      if (axis.piece().role() == seed.piece().role()) {
        strip.extendTo(axis.start());
        strip.extendTo(axis.end());
      }
      if (axis.piece().role() != RunwayPiece.Role.OUTLINE) {
        strip.points.addAll(axis.piece().points());
      }
      if (strip.widthMetres == null) {
        strip.widthMetres = axis.widthMetres();
      }
      strip.mappedNames.add(axis.piece().name());
      next = others.stream().filter(other -> continues(strip, other)).findFirst();
    }
    return strip;
  }

  private static boolean continues(Strip strip, Axis axis) {
    String name = axis.piece().name();
    boolean sameName = !name.isEmpty() && strip.mappedNames.contains(name);
    boolean spans = strip.along(axis.start()) * strip.along(axis.end()) < 0;
    double gap = spans ? 0 : Math.min(strip.beyond(axis.start()), strip.beyond(axis.end()));
    return Math.max(strip.beside(axis.start()), strip.beside(axis.end())) <= IN_LINE_METRES
        && gap <= (sameName ? NAMED_GAP_METRES : GAP_METRES);
  }

  private static Axis axis(RunwayPiece piece) {
    List<Point> points = piece.points();
    if (piece.role() != RunwayPiece.Role.OUTLINE) {
      return new Axis(piece, points.get(0), Geometry.last(points), piece.widthMetres());
    }
    // A runway's longest straight side runs along it, whatever turn pads its outline has.
    int longest = 1;
    for (int i = 2; i < points.size(); i++) {
      if (points.get(i - 1).distanceTo(points.get(i))
          > points.get(longest - 1).distanceTo(points.get(longest))) {
        longest = i;
      }
    }
    Point corner = points.get(longest - 1);
    double bearing = corner.bearingTo(points.get(longest));
    var along =
        points.stream().mapToDouble(p -> Geometry.along(corner, bearing, p)).summaryStatistics();
    var across =
        points.stream()
            .mapToDouble(p -> Geometry.along(corner, bearing + 90, p))
            .summaryStatistics();
    Point middle = Geometry.ahead(corner, bearing + 90, (across.getMin() + across.getMax()) / 2);
    return new Axis(
        piece,
        Geometry.ahead(middle, bearing, along.getMin()),
        Geometry.ahead(middle, bearing, along.getMax()),
        Math.min(100, (double) Math.round(across.getMax() - across.getMin())));
  }
}
