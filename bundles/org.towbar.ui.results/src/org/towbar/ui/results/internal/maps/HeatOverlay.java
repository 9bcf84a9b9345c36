package org.towbar.ui.results.internal.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.towbar.analysis.Analysis;
import org.towbar.model.Figures;
import org.towbar.analysis.HeatScale;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.map.Overlay;
import org.towbar.ui.map.Pen;
import org.towbar.ui.results.chart.Pen.Key;

/** Colours each edge by the time that aircraft stood still on it; more is also drawn wider. */
final class HeatOverlay implements Overlay {
  /** On a dark ground it is the brightest that stands out, so the scale runs the other way. */
  private static final int[] ON_DARK = {0x8E4BC4, 0xCC4778, 0xF37840, 0xFDB52E, 0xF7FC9A};

  private final Analysis analysis;
  private final HeatScale scale;
  private final Map<Integer, List<Integer>> linksByClass;

  HeatOverlay(Analysis analysis) {
    this.analysis = analysis;
    scale = HeatScale.upTo(analysis.mostWaitingMs());
    linksByClass =
        IntStream.range(0, analysis.plan().network().links().size())
            .filter(link -> analysis.waitingMs(link) > 0)
            .boxed()
            .collect(Collectors.groupingBy(link -> scale.classOf(analysis.waitingMs(link))));
  }

  /** The waiting on the nearest link that has any. */
  Optional<String> describe(Point at, double reachMetres) {
    ToDoubleFunction<Integer> distance =
        link -> new Polyline(RunMap.line(analysis.plan().network(), link)).distanceTo(at);
    return linksByClass.values().stream()
        .flatMap(List::stream)
        .min(Comparator.comparingDouble(distance))
        .filter(link -> distance.applyAsDouble(link) <= reachMetres)
        .map(
            link ->
                Figures.seconds(analysis.waitingMs(link))
                    + " s on "
                    + analysis.places().link(link));
  }

  /** Where there is any waiting. */
  List<Point> points() {
    return linksByClass.values().stream()
        .flatMap(List::stream)
        .flatMap(link -> RunMap.line(analysis.plan().network(), link).stream())
        .toList();
  }

  @Override
  public void paint(Pen pen) {
    List<Key> keys = new ArrayList<>();
    for (int index = 0; index < scale.classes(); index++) {
      var lines = pen.shapes();
      linksByClass
          .getOrDefault(index, List.of())
          .forEach(link -> lines.line(RunMap.line(analysis.plan().network(), link)));
      Color colour = pen.theme().choose(scale.rgb(index), ON_DARK[index]);
      lines.stroke(colour, Math.max(3 + index, pen.viewport().pixels(8 + 2.5 * index)));
      keys.add(0, new Key(scale.label(index), colour));
    }
    boolean none = linksByClass.isEmpty();
    MapLegend.paint(
        pen,
        none ? "Nobody stands still in this plan" : "Held or waiting",
        none ? List.of() : keys);
  }
}
