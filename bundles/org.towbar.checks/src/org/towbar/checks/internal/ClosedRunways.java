package org.towbar.checks.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.checks.Finding;
import org.towbar.checks.Inspection;
import org.towbar.checks.Subject;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Place;
import org.towbar.model.Runway;
import org.towbar.model.RunwayEnd;
import org.towbar.model.TimeSpan;
import org.towbar.solver.runway.RunwayClosures;

/** A layout's runway closures, and which of them the scenario's rules heed. */
final class ClosedRunways {
  /** Ends a finding about a closure that the rules do not heed. */
  static final String IGNORED = "The scenario's rules ignore this closure";

  private final Layout layout;
  private final RunwayClosures all;
  private final RunwayClosures heeded;
  private final Map<String, List<Edge>> edges = new HashMap<>();

  private ClosedRunways(Inspection inspection) {
    layout = inspection.layout();
    all = RunwayClosures.of(layout);
    heeded = RunwayClosures.of(layout, inspection.scenario().settings());
  }

  static ClosedRunways of(Inspection inspection) {
    return inspection.shared(ClosedRunways.class, () -> new ClosedRunways(inspection));
  }

  List<String> runways() {
    return layout.places().runways().stream().map(Runway::name).toList();
  }

  /** Whether no runway is ever closed. */
  boolean isEmpty() {
    return runways().stream().noneMatch(one -> isNeverOpen(one) || !timed(one).isEmpty());
  }

  /** The runway of an end, if the layout has it. */
  Optional<String> runwayOf(String end) {
    return layout.places().runwayEnd(end).map(RunwayEnd::runway);
  }

  /** The runway that a flight names, by its end or by a node that lies on no other. */
  Optional<String> namedBy(Flight flight) {
    Place place = flight.type() == FlightType.ARRIVAL ? flight.origin() : flight.destination();
    if (flight.type() == FlightType.TOW || place.isOpen()) {
      return Optional.empty();
    }
    return switch (place.kind()) {
      case RUNWAY -> runwayOf(place.reference());
      case NODE ->
          Optional.of(layout.places().runwaysAt(place.reference()))
              .filter(runways -> runways.size() == 1)
              .map(runways -> runways.get(0).name());
      case STAND -> Optional.empty();
    };
  }

  boolean isNeverOpen(String runway) {
    return all.isNeverOpen(runway);
  }

  /** Whether the rules leave the runway's flights without a route. */
  boolean isBarred(String runway) {
    return heeded.isNeverOpen(runway);
  }

  List<TimeSpan> timed(String runway) {
    return all.timed(runway);
  }

  /** Whether the rules make flights wait for the runway's timed closures. */
  boolean isWaitedFor(String runway) {
    return !heeded.timed(runway).isEmpty();
  }

  Optional<TimeSpan> closureAt(String runway, long ms) {
    return timed(runway).stream().filter(span -> span.overlaps(ms, ms + 1)).findFirst();
  }

  boolean isClosed(String runway, long ms) {
    return isNeverOpen(runway) || closureAt(runway, ms).isPresent();
  }

  /** The same finding, about the closed edges of some runways too, and placed on the first. */
  Finding locate(Finding finding, List<String> runways) {
    List<Edge> closed = runways.stream().flatMap(this::closedEdges).toList();
    Finding about = finding.about(closed.stream().map(Subject::of).toList());
    return closed.stream()
        .findFirst()
        .map(layout::line)
        .map(line -> about.at(line.pointAt(line.lengthMetres() / 2)))
        .orElse(about);
  }

  private Stream<Edge> closedEdges(String runway) {
    return edges
        .computeIfAbsent(
            runway,
            name ->
                layout.edges().stream()
                    .filter(edge -> edge.kind() == EdgeKind.RUNWAY)
                    .filter(edge -> edge.closed() || !edge.closures().isEmpty())
                    .filter(edge -> liesOn(edge.from(), name) && liesOn(edge.to(), name))
                    .toList())
        .stream();
  }

  private boolean liesOn(String nodeId, String runway) {
    return layout.places().runwaysAt(nodeId).stream().anyMatch(one -> one.name().equals(runway));
  }
}
