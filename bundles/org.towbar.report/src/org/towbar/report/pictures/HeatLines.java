package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towbar.analysis.HeatScale;
import org.towbar.analysis.PlaceNames;
import org.towbar.analysis.bottleneck.Bottleneck;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.analysis.traffic.TaxiwayTraffic;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.MapPicture;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.report.page.Page;

/**
 * Lines on a map in the five colours of a {@link HeatScale}; a higher class is also drawn wider.
 *
 * @param labels for each class in the legend; none if there is nothing to show
 * @param numbered places that get a number, by that number
 */
public record HeatLines(
    String title, List<String> labels, List<Line> lines, SortedMap<Integer, Point> numbered)
    implements Overlay {
  /** On a dark ground it is the brightest that stands out, so the scale runs the other way. */
  private static final int[] ON_DARK = {0x8E4BC4, 0xCC4778, 0xF37840, 0xFDB52E, 0xF7FC9A};

  private static final List<Integer> SHARES_PERCENT = List.of(0, 1, 5, 20, 50);
  private static final List<String> SHARE_LABELS =
      SHARES_PERCENT.stream().map(from -> from == 0 ? "under 1%" : from + "% or more").toList();
  private static final int NUMBERED = 8;

  /** One line, and what its tooltip says. */
  public record Line(List<Point> points, int heatClass, Supplier<String> tip) {
    private Point middle() {
      Polyline line = new Polyline(points);
      return line.pointAt(line.lengthMetres() / 2);
    }
  }

  /** Each bottleneck by its share of the delay, the worst with their ranks. */
  public static HeatLines caused(Bottlenecks bottlenecks) {
    List<Line> lines = new ArrayList<>();
    SortedMap<Integer, Point> numbered = new TreeMap<>();
    int rank = 0;
    for (Bottleneck each : bottlenecks.ranked()) {
      double share = bottlenecks.share(each);
      String tip =
          "%s causes %s of the delay: %s"
              .formatted(each.title(), Figures.percent(share), Figures.amount(each.ms()));
      List<Line> own =
          each.lines(bottlenecks.plan()).stream()
              .map(points -> new Line(points, classOf(share), () -> tip))
              .toList();
      lines.addAll(own);
      rank++;
      if (rank <= NUMBERED && !own.isEmpty()) {
        numbered.put(rank, centre(own));
      }
    }

    return new HeatLines(
        lines.isEmpty() ? "No place causes delay" : "Share of the delay caused",
        lines.isEmpty() ? List.of() : SHARE_LABELS,
        lines,
        numbered);
  }

  /** The middle of the most central line. */
  private static Point centre(List<Line> lines) {

    List<Point> middles = lines.stream().map(Line::middle).toList();
    return Collections.min(
        middles, Comparator.comparingDouble(Extent.of(middles).centre()::distanceTo));
  }

  /** Each link by the share of the flights that use it. */
  public static HeatLines traffic(Plan plan, TaxiwayTraffic traffic) {
    List<Line> lines = new ArrayList<>();
    PlaceNames names = new PlaceNames(plan.network());
    IntStream.range(0, plan.network().links().size())
        .filter(link -> traffic.flights(link) > 0)
        .forEach(
            link ->
                lines.add(
                    new Line(
                        HeatOverlay.line(plan.network(), link),
                        classOf((double) traffic.flights(link) / plan.flights().size()),
                        () ->
                            Figures.count(traffic.flights(link), "flight")
                                + " on "
                                + names.link(link))));

    return new HeatLines(
        "Share of the " + Figures.count(plan.flights().size(), "flight"),
        SHARE_LABELS,
        lines,
        new TreeMap<>());
  }

  private static int classOf(double share) {
    return (int) SHARES_PERCENT.stream().skip(1).filter(from -> from <= 100 * share).count();
  }

  /** The tooltip of the nearest line within reach. */
  public Optional<String> describe(Point at, double reachMetres) {
    ToDoubleFunction<Line> distance = line -> new Polyline(line.points()).distanceTo(at);
    return lines.stream()
        .min(Comparator.comparingDouble(distance))
        .filter(line -> distance.applyAsDouble(line) <= reachMetres)
        .map(line -> line.tip().get());
  }

  public List<Point> points() {
    return lines.stream().flatMap(line -> line.points().stream()).toList();
  }

  /** On all of the airport, at the width of a report's page. */
  public SvgSurface picture(Plan plan) {
    MapPicture map = new MapPicture(plan.layout(), plan.credit());
    return map.draw(
        map.whole(Page.FIGURE_WIDTH, 600), "Map of " + plan.name() + ": " + title, this);
  }

  @Override
  public void paint(MapPen pen) {
    List<LegendKey> keys = new ArrayList<>();
    for (int index = 0; index < labels.size(); index++) {
      int heatClass = index;
      Shapes shapes = pen.shapes();
      lines.stream()
          .filter(line -> line.heatClass() == heatClass)
          .forEach(line -> shapes.line(line.points()));
      Colour colour = pen.palette().choose(HeatScale.rgb(index), ON_DARK[index]);
      shapes.stroke(colour, Math.max(3 + index, pen.viewport().pixels(8 + 2.5 * index)));
      keys.add(0, new LegendKey(labels.get(index), colour));
    }
    MapPicture.number(pen, List.copyOf(numbered.values()), List.copyOf(numbered.keySet()));
    MapLegend.paint(pen, title, keys);
  }
}
