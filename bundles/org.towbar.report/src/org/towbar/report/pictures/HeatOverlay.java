package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.HeatScale;
import org.towbar.model.Figures;
import org.towbar.model.Network;
import org.towbar.model.Point;

/** Colours each edge by the time that aircraft stood still on it; more is also drawn wider. */
public final class HeatOverlay {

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

  public HeatLines lines() {
    List<HeatLines.Line> lines = new ArrayList<>();
    linksByClass.forEach(
        (heatClass, links) ->
            links.forEach(
                link ->
                    lines.add(
                        new HeatLines.Line(
                            line(analysis.plan().network(), link),
                            heatClass,
                            () -> describe(link)))));
    return lines.isEmpty()
        ? new HeatLines("Nobody stands still in this plan", List.of(), lines, new TreeMap<>())
        : new HeatLines(
            "Held or waiting",
            IntStream.range(0, scale.classes()).mapToObj(scale::label).toList(),
            lines,
            new TreeMap<>());
  }
}
