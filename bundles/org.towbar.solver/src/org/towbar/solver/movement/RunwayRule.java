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
import org.towbar.solver.runway.RunwayModel;
import org.towbar.solver.runway.RunwayMovement;

/**
 * {@link Rule#RUNWAY_OCCUPANCY}: a take-off or a landing has the runway to itself.
 *
 * <p>Under the runway model the first stretch from each end is a section of its own. A movement
 * gives that back once it has rolled through it, so the next aircraft can line up behind it.
 */
final class RunwayRule implements OccupancyRule {

  private final Map<String, List<Section>> sectionsByRunway = new HashMap<>();
  private final List<List<Section>> shortByLink = new ArrayList<>();
  private final List<List<Section>> longByLink = new ArrayList<>();

  /** The end is empty for the middle of the runway. */
  private record Section(String runway, String end, int movements, int traffic) {}

  RunwayRule(Airfield airfield, Numbering numbering) {
    Network network = airfield.network();
    boolean model = RunwayModel.of(airfield.settings()).hasStrips();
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
      List<Section> ofShort = from.isEmpty() ? to : joined(from, to);
      List<Section> ofLong = ofShort;
      for (Link.Overhang overhang : link.overhangs()) {
        if (ofShort.stream().noneMatch(known -> known.runway().equals(overhang.runway()))) {
          List<Section> reached =
              List.of(
                  section(
                      overhang.runway(),
                      endAt(airfield, overhang.runway(), network.vertex(link.from()).position()),
                      numbering));
          ofLong = joined(ofLong, reached);
          ofShort = overhang.longerThanMetres() > 0 ? ofShort : joined(ofShort, reached);
        }
      }
      shortByLink.add(ofShort);
      longByLink.add(ofLong);
    }
  }

  private static List<Section> joined(List<Section> some, List<Section> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }

  private List<Section> sections(int link, double lengthMetres) {
    return (lengthMetres > Occupancy.SHORT_AIRCRAFT_METRES ? longByLink : shortByLink).get(link);
  }

  private static String endAt(Airfield airfield, String runway, Point position) {
    return airfield.axes().stream()
        .filter(
            axis ->
                axis.runway().equals(runway)
                    && RunwayMovement.isInEndSection(axis, axis.metresTo(position)))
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
  public void needs(int link, double lengthMetres, IntConsumer resources) {
    sections(link, lengthMetres).forEach(section -> resources.accept(section.movements()));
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
    double lengthMetres = task.aircraftType().lengthMetres();
    for (int step = phase.fromStep(); step < phase.untilStep(); step++) {
      for (Section section : sections(route.link(step), lengthMetres)) {
        claims.add(section.traffic(), route.timeMs(step), route.timeMs(step + 1), step);
      }
    }
  }

  private static void hold(
      Task task, Phase phase, Section section, int resource, Claim.Sink claims) {
    boolean behind = !section.end().isEmpty() && section.end().equals(task.runwayEnd());
    long fromMs =
        phase.fromMs() - (phase.kind() == Phase.Kind.LANDING ? RunwayMovement.SHORT_FINAL_MS : 0);
    long untilMs =
        behind
            ? Math.min(phase.untilMs(), phase.fromMs() + RunwayMovement.THROUGH_END_SECTION_MS)
            : phase.untilMs();
    if (fromMs < untilMs) {
      claims.add(resource, fromMs, untilMs, phase.fromStep());
    }
  }
}
