package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.HeatScale;
import org.towbar.drawing.Colour;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.model.Figures;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** Colours each edge by the time that aircraft stood still on it; more is also drawn wider. */
public final class HeatOverlay implements Overlay {
  /** On a dark ground it is the brightest that stands out, so the scale runs the other way. */
  private static final int[] ON_DARK = {0x8E4BC4, 0xCC4778, 0xF37840, 0xFDB52E, 0xF7FC9A};

  private final Analysis analysis;
  private final HeatScale scale;
  private final Map<Integer, List<Integer>> linksByClass;

  public HeatOverlay(Analysis analysis) {
    this.analysis = analysis;
    scale = HeatScale.upTo(analysis.mostWaitingMs());
    linksByClass =
        IntStream.range(0, analysis.plan().network().links().size())
            .filter(link -> analysis.waitingMs(link) > 0)
            .boxed()
            .collect(Collectors.groupingBy(link -> scale.classOf(analysis.waitingMs(link))));
  }

  /** The waiting on the nearest link that has any. */
  public Optional<String> describe(Point at, double reachMetres) {
    ToDoubleFunction<Integer> distance =
        link -> new Polyline(line(analysis.plan().network(), link)).distanceTo(at);
    return linksByClass.values().stream()
        .flatMap(List::stream)
        .min(Comparator.comparingDouble(distance))
        .filter(link -> distance.applyAsDouble(link) <= reachMetres)
        .map(this::describe);
  }

  String describe(int link) {
    return Figures.seconds(analysis.waitingMs(link)) + " s on " + analysis.places().link(link);
  }

  /** The links on which there is any waiting, those with most last. */
  List<Integer> links() {
    return linksByClass.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingLong(analysis::waitingMs))
        .toList();
  }

  /** The line that a link is drawn along. */
  public static List<Point> line(Network network, int link) {
    return network.line(link, network.link(link).from()).points();
  }

  /** Where there is any waiting. */
  public List<Point> points() {
    return linksByClass.values().stream()
        .flatMap(List::stream)
        .flatMap(link -> line(analysis.plan().network(), link).stream())
        .toList();
  }

  @Override
  public void paint(MapPen pen) {
    List<LegendKey> keys = new ArrayList<>();
    for (int index = 0; index < scale.classes(); index++) {
      var lines = pen.shapes();
      linksByClass
          .getOrDefault(index, List.of())
          .forEach(link -> lines.line(line(analysis.plan().network(), link)));
      Colour colour = pen.palette().choose(scale.rgb(index), ON_DARK[index]);
      lines.stroke(colour, Math.max(3 + index, pen.viewport().pixels(8 + 2.5 * index)));
      keys.add(0, new LegendKey(scale.label(index), colour));
    }
    boolean none = linksByClass.isEmpty();
    MapLegend.paint(
        pen,
        none ? "Nobody stands still in this plan" : "Held or waiting",
        none ? List.of() : keys);
  }
}
