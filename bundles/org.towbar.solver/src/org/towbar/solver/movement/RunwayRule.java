package org.towbar.solver.movement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Point;
import org.towbar.model.Rule;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;

/**
 * {@link Rule#RUNWAY_OCCUPANCY}: a take-off or a landing has the runway to itself.
 *
 * <p>Under the runway model the first stretch from each end is a section of its own. A movement
 * gives that back once it has rolled through it, so the next aircraft can line up behind it.
 */
final class RunwayRule implements OccupancyRule {

  private static final double END_SECTION_METRES = 400;
  private static final long THROUGH_END_SECTION_MS = 20_000;

  /** The runway is clear this long before a landing crosses the threshold. */
  static final long SHORT_FINAL_MS = 10_000;

  private final Map<String, List<Section>> sectionsByRunway = new HashMap<>();
  private final List<List<Section>> sectionsByLink = new ArrayList<>();

  /** The end is empty for the middle of the runway. */
  private record Section(String runway, String end, int movements, int traffic) {}

  RunwayRule(Airfield airfield, Numbering numbering) {
    Network network = airfield.network();
    boolean model = airfield.settings().follows(Rule.RUNWAY_MODEL);
    List<List<Section>> byVertex = new ArrayList<>();
    for (Vertex vertex : network.vertices()) {
      List<Section> own = new ArrayList<>(0);
      for (String runway : model ? vertex.strips() : vertex.runways()) {
        own.add(
            section(runway, model ? endAt(airfield, runway, vertex.position()) : "", numbering));
      }
      byVertex.add(own);
    }
    for (Link link : network.links()) {
      List<Section> from = byVertex.get(link.from());
      List<Section> to = byVertex.get(link.to());
      sectionsByLink.add(
          from.isEmpty() ? to : Stream.concat(from.stream(), to.stream()).distinct().toList());
    }
  }

  private static String endAt(Airfield airfield, String runway, Point position) {
    return airfield.axes().stream()
        .filter(
            axis ->
                axis.runway().equals(runway)
                    && axis.lengthMetres() > 3 * END_SECTION_METRES
                    && axis.metresTo(position) < END_SECTION_METRES)
        .map(RunwayAxis::end)
        .findFirst()
        .orElse("");
  }

  private Section section(String runway, String end, Numbering numbering) {
    List<Section> known = sectionsByRunway.computeIfAbsent(runway, key -> new ArrayList<>());
    return known.stream()
        .filter(section -> section.end().equals(end))
        .findFirst()
        .orElseGet(
            () -> {
              Section section =
                  new Section(
                      runway,
                      end,
                      numbering.reserve(Resource.RUNWAY, 1),
                      numbering.reserve(Resource.RUNWAY_TRAFFIC, 1));
              known.add(section);
              return section;
            });
  }

  @Override
  public void needs(int link, IntConsumer resources) {
    sectionsByLink.get(link).forEach(section -> resources.accept(section.movements()));
  }

  @Override
  public void needs(Task task, Phase onRunway, Claim.Sink needs) {
    for (Section section : sectionsByRunway.getOrDefault(task.runway(), List.of())) {
      hold(task, onRunway, section, section.movements(), needs);
      hold(task, onRunway, section, section.traffic(), needs);
    }
  }

  @Override
  public void claim(Task task, Trajectory route, Phase phase, Claim.Sink claims) {
    if (phase.kind() == Phase.Kind.LANDING || phase.kind() == Phase.Kind.TAKE_OFF) {
      for (Section section : sectionsByRunway.getOrDefault(task.runway(), List.of())) {
        hold(task, phase, section, section.movements(), claims);
      }
    }
    for (int step = phase.fromStep(); step < phase.untilStep(); step++) {
      for (Section section : sectionsByLink.get(route.link(step))) {
        claims.add(section.traffic(), route.timeMs(step), route.timeMs(step + 1), step);
      }
    }
  }

  private static void hold(
      Task task, Phase phase, Section section, int resource, Claim.Sink claims) {
    boolean behind = !section.end().isEmpty() && section.end().equals(task.runwayEnd());
    long fromMs = phase.fromMs() - (phase.kind() == Phase.Kind.LANDING ? SHORT_FINAL_MS : 0);
    long untilMs =
        behind
            ? Math.min(phase.untilMs(), phase.fromMs() + THROUGH_END_SECTION_MS)
            : phase.untilMs();
    if (fromMs < untilMs) {
      claims.add(resource, fromMs, untilMs, phase.fromStep());
    }
  }
}
