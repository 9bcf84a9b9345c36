package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Hue;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.MapPicture;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;
import org.towbar.report.page.Page;

/**
 * Shows on a map how a layout differs from another. Edges are compared by where they lie, so one
 * that a new junction merely cuts in two is no change.
 */
public final class LayoutChanges implements Overlay {
  private static final double SAME_METRES = 1;
  private static final double SAMPLE_METRES = 20;
  private static final double AROUND_METRES = 350;

  private enum Kind {
    REMOVED("Removed", Hue.VERMILION),
    ALTERED("Altered", Hue.BLUE),
    ADDED("New", Hue.GREEN);

    private final String label;
    private final Hue hue;

    Kind(String label, Hue hue) {
      this.label = label;
      this.hue = hue;
    }
  }

  private record Stretch(Edge edge, Polyline line) {}

  private final Layout after;
  private final Map<Kind, List<Stretch>> changes = new EnumMap<>(Kind.class);

  public LayoutChanges(Layout before, Layout after) {
    this.after = after;
    List<Stretch> old = stretches(before, offset(before, after));
    List<Stretch> now = stretches(after, new Point(0, 0));
    SpatialIndex<Stretch> oldIndex = index(old);
    SpatialIndex<Stretch> nowIndex = index(now);
    for (Stretch stretch : now) {
      if (!covered(stretch, oldIndex, other -> true)) {
        note(Kind.ADDED, stretch);
      } else if (!covered(stretch, oldIndex, other -> sameRules(stretch, other))) {
        note(Kind.ALTERED, stretch);
      }
    }
    old.stream()
        .filter(stretch -> !covered(stretch, nowIndex, other -> true))
        .forEach(stretch -> note(Kind.REMOVED, stretch));
  }

  /** What to add to a position in one layout to get the same place in another. */
  public static Point offset(Layout from, Layout to) {
    return from.origin()
        .flatMap(origin -> to.origin().map(other -> other.project(origin)))
        .orElse(new Point(0, 0));
  }

  private static List<Stretch> stretches(Layout layout, Point offset) {
    return layout.edges().stream()
        .map(
            edge ->
                new Stretch(
                    edge,
                    new Polyline(
                        layout.line(edge).points().stream()
                            .map(point -> point.plus(offset.x(), offset.y()))
                            .toList())))
        .toList();
  }

  private static SpatialIndex<Stretch> index(List<Stretch> stretches) {
    SpatialIndex<Stretch> index = new SpatialIndex<>();
    stretches.forEach(stretch -> index.add(stretch, stretch.line().points()));
    return index;
  }

  private static boolean covered(
      Stretch stretch, SpatialIndex<Stretch> others, Predicate<Stretch> counts) {
    double metres = stretch.line().lengthMetres();
    int samples = (int) Math.min(200, 1 + metres / SAMPLE_METRES);
    return IntStream.range(0, samples)
        .mapToObj(i -> stretch.line().pointAt(metres * (i + 0.5) / samples))
        .allMatch(
            at ->
                others.near(List.of(at), SAME_METRES).stream()
                    .anyMatch(
                        other -> other.line().distanceTo(at) <= SAME_METRES && counts.test(other)));
  }

  /** Whether they differ in nothing but their ids and their geometry. */
  private static boolean sameRules(Stretch one, Stretch other) {
    Edge edge = one.edge();
    boolean sameWay =
        other.line().metresTo(one.line().start()) <= other.line().metresTo(one.line().end());
    return (sameWay || !edge.oneWay()) && bare(edge).equals(bare(other.edge()));
  }

  private static Edge bare(Edge edge) {
    return edge.toBuilder().id("any").from("").to("").bends(List.of()).lengthMetres(null).build();
  }

  private void note(Kind kind, Stretch stretch) {
    changes.computeIfAbsent(kind, key -> new ArrayList<>()).add(stretch);
  }

  /** Such as "New: 240 m of the layout (A7)." */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    changes.forEach(
        (kind, stretches) -> {
          List<String> names =
              stretches.stream()
                  .map(stretch -> Edge.designator(stretch.edge().name()))
                  .filter(name -> !name.isEmpty())
                  .distinct()
                  .sorted()
                  .toList();
          sentences.add(
              "%s: %s of the layout%s."
                  .formatted(
                      kind.label,
                      Figures.metres(
                          stretches.stream()
                              .mapToDouble(stretch -> stretch.line().lengthMetres())
                              .sum()),
                      names.isEmpty()
                          ? ""
                          : names.stream()
                              .limit(8)
                              .collect(
                                  Collectors.joining(
                                      ", ", " (", names.size() > 8 ? " and more)" : ")"))));
        });
    return sentences;
  }

  /** The changes and their surroundings, at the width of a page; empty if there are none. */
  public Optional<SvgSurface> picture(String credit) {
    List<Point> points =
        changes.values().stream()
            .flatMap(List::stream)
            .flatMap(stretch -> stretch.line().points().stream())
            .toList();
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new MapPicture(after, credit)
                .draw(
                    Viewport.fitting(
                        Extent.of(points).grown(AROUND_METRES), Page.FIGURE_WIDTH, 440),
                    "Map of the changes to the layout",
                    this));
  }

  /** A key for each kind of change that there is. */
  public List<LegendKey> keys(Palette palette) {
    return changes.keySet().stream()
        .map(kind -> new LegendKey(kind.label, kind.hue.in(palette)))
        .toList();
  }

  @Override
  public void paint(MapPen pen) {
    paintLines(pen);
    if (!changes.isEmpty()) {
      MapLegend.paint(pen, "Against the baseline", keys(pen.palette()));
    }
  }

  /** Draws the changes without a legend. */
  public void paintLines(MapPen pen) {
    changes.forEach(
        (kind, stretches) -> {
          Shapes lines = pen.shapes();
          stretches.forEach(stretch -> lines.line(stretch.line().points()));
          Colour colour = kind.hue.in(pen.palette());
          double width = Math.max(4, pen.viewport().pixels(12));
          if (kind == Kind.REMOVED) {
            lines.strokeDashed(colour, width, 8, 5);
          } else {
            lines.stroke(colour, width);
          }
        });
  }
}
