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
final class RunwayAssembly {
  private static final double IN_LINE_METRES = 20;
  private static final double GAP_METRES = 100;
  private static final double NAMED_GAP_METRES = 1000;

  /** Anything shorter is for helicopters or models, or is a stray piece. */
  private static final double SHORTEST_METRES = 150;

  private static final double SHORTEST_UNNAMED_METRES = 600;

  private record PieceAxis(
      RunwayPiece piece, Point start, Point end, @Nullable Double widthMetres) {
    double metres() {
      return start.distanceTo(end);
    }
  }

  private RunwayAssembly() {}

  static List<AssembledRunway> assemble(Survey survey, RepairLog report) {
    List<PieceAxis> axes = new ArrayList<>();
    for (RunwayPiece piece : survey.runways()) {
      if (piece.points().size() < 2 || !RepairGraph.isPlausible(piece.points())) {
        report.skip("runways with impossible ends");
      } else if (RunwayNames.isForHelicopters(piece.name())) {
        report.skip("helicopter runways");
      } else {
        axes.add(axis(piece));
      }
    }
    axes.sort(
        Comparator.comparing((PieceAxis axis) -> axis.piece().role())
            .thenComparingDouble(axis -> -axis.metres()));
    List<AssembledRunway> runways = new ArrayList<>();
    while (!axes.isEmpty()) {
      PieceAxis seed = axes.remove(0);
      if (seed.piece().role() == RunwayPiece.Role.OVERRUN || seed.metres() < IN_LINE_METRES) {
        report.skip("stray pieces of runway");
        continue;
      }
      AssembledRunway runway = grow(seed, axes);
      boolean named = runway.mappedNames.stream().anyMatch(name -> !name.isEmpty());
      if (runway.metres() < (named ? SHORTEST_METRES : SHORTEST_UNNAMED_METRES)
          && !runways.isEmpty()) {
        report.skip("stray pieces of runway");
      } else {
        runways.add(runway);
      }
    }
    RunwayNames.assign(runways, report);
    return runways;
  }

  /** Takes from the others every piece that continues the seed. */
  private static AssembledRunway grow(PieceAxis seed, List<PieceAxis> others) {
    AssembledRunway runway = new AssembledRunway(seed.start(), seed.end());
    for (Optional<PieceAxis> next = Optional.of(seed); next.isPresent(); ) {
      PieceAxis axis = next.get();
      others.remove(axis);
      if (axis.piece().role() == seed.piece().role()) {
        runway.extendTo(axis.start());
        runway.extendTo(axis.end());
      }
      if (axis.piece().role() != RunwayPiece.Role.OUTLINE) {
        runway.points.addAll(axis.piece().points());
      }
      if (runway.widthMetres == null) {
        runway.widthMetres = axis.widthMetres();
      }
      runway.mappedNames.add(axis.piece().name());
      next = others.stream().filter(other -> continues(runway, other)).findFirst();
    }
    return runway;
  }

  private static boolean continues(AssembledRunway runway, PieceAxis axis) {
    String name = axis.piece().name();
    boolean sameName = !name.isEmpty() && runway.mappedNames.contains(name);
    boolean spans = runway.along(axis.start()) * runway.along(axis.end()) < 0;
    double gap = spans ? 0 : Math.min(runway.beyond(axis.start()), runway.beyond(axis.end()));
    return Math.max(runway.beside(axis.start()), runway.beside(axis.end())) <= IN_LINE_METRES
        && gap <= (sameName ? NAMED_GAP_METRES : GAP_METRES);
  }

  private static PieceAxis axis(RunwayPiece piece) {
    List<Point> points = piece.points();
    if (piece.role() != RunwayPiece.Role.OUTLINE) {
      return new PieceAxis(
          piece, points.get(0), points.get(points.size() - 1), piece.widthMetres());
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
        points.stream().mapToDouble(p -> corner.metresAlong(bearing, p)).summaryStatistics();
    var across =
        points.stream().mapToDouble(p -> corner.metresAlong(bearing + 90, p)).summaryStatistics();
    Point middle = corner.ahead(bearing + 90, (across.getMin() + across.getMax()) / 2);
    return new PieceAxis(
        piece,
        middle.ahead(bearing, along.getMin()),
        middle.ahead(bearing, along.getMax()),
        Math.min(100, (double) Math.round(across.getMax() - across.getMin())));
  }
}
