package org.towbar.report.pictures;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.analysis.Analysis;
import org.towbar.drawing.Box;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPicture;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.report.page.Page;

/** The map of waiting, as pictures for a page or a file. */
public final class HeatMap {
  private static final double CLOSE_UP_SCALE = 0.75;

  /** Together these fit on one printed page. */
  private static final int WHOLE_HEIGHT = 540;

  private static final int CLOSE_UP_HEIGHT = 420;

  /** A close-up is centred on one of this many of the links with most waiting. */
  private static final int CENTRES = 100;

  private final Analysis analysis;
  private final MapPicture map;
  private final HeatOverlay heat;
  private final List<Point> numbered;

  /** The given number of the edges with the most waiting get their rank on the map. */
  public HeatMap(Analysis analysis, int ranked) {
    this.analysis = analysis;
    map = new MapPicture(analysis.plan().layout(), analysis.plan().credit());
    heat = new HeatOverlay(analysis);
    numbered =
        analysis.edges().stream()
            .limit(ranked)
            .map(
                edge ->
                    middle(
                        Collections.max(
                            edge.links(), Comparator.comparingLong(analysis::waitingMs))))
            .toList();
  }

  private Point middle(int link) {
    Polyline line = new Polyline(HeatOverlay.line(analysis.plan().network(), link));
    return line.pointAt(line.lengthMetres() / 2);
  }

  /** All of the airport, at the width of a report's page. */
  public SvgSurface whole() {
    return draw(map.whole(Page.FIGURE_WIDTH, WHOLE_HEIGHT), "");
  }

  /** The area with the most waiting; empty if there is none, or the whole map shows it as well. */
  public Optional<SvgSurface> closeUp() {
    if (map.whole(Page.FIGURE_WIDTH, WHOLE_HEIGHT).pixelsPerMetre() > CLOSE_UP_SCALE / 2) {
      return Optional.empty();
    }
    Map<Integer, Point> middles = new LinkedHashMap<>();
    heat.links().forEach(link -> middles.put(link, middle(link)));
    return middles.values().stream()
        .skip(Math.max(0, middles.size() - CENTRES))
        .map(centre -> closeTo(centre).visible())
        .map(
            area ->
                middles.entrySet().stream().filter(link -> area.contains(link.getValue())).toList())
        .max(
            Comparator.comparingLong(
                links -> links.stream().mapToLong(link -> analysis.waitingMs(link.getKey())).sum()))
        .map(
            links ->
                draw(
                    closeTo(Extent.of(links.stream().map(Map.Entry::getValue).toList()).centre()),
                    ""));
  }

  private static Viewport closeTo(Point centre) {
    return Viewport.centred(centre, CLOSE_UP_SCALE, Page.FIGURE_WIDTH, CLOSE_UP_HEIGHT);
  }

  /** A larger picture that stands alone, and so names its scenario. */
  public SvgSurface sheet() {
    Plan plan = analysis.plan();
    return draw(
        map.whole(1400, 1400),
        "%s: %s, pushback %s. %s, %s s of delay."
            .formatted(
                plan.name(),
                plan.method(),
                Keywords.of(plan.pushback()),
                Figures.count(plan.flights().size(), "flight"),
                Figures.seconds(plan.totalDelayMs())));
  }

  private SvgSurface draw(Viewport view, String heading) {
    SvgSurface svg =
        map.draw(
            view,
            "Map of the waiting at " + analysis.plan().name(),
            pen -> {
              heat.lines().paint(pen);
              MapPicture.number(pen, numbered);
              pen.note(
                  heading,
                  view.width() - 10 - pen.textBounds(heading, 0, 0).width(),
                  12,
                  pen.colour(Ink.TEXT));
            });
    for (int link : heat.links()) {
      Point at = middle(link);
      if (view.visible().contains(at)) {
        svg.tooltip(
            new Box((int) view.x(at), (int) view.y(at), 0, 0).grown(8, 8), heat.describe(link));
      }
    }
    return svg;
  }
}
