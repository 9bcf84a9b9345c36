package org.towbar.analysis.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.FlightType;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.RunwayAxis;
import org.towbar.model.Trajectory;
import org.towbar.model.Vertex;

/** Finds the exit or the entry that each flight of a plan used, and names it. */
final class RunwayAccesses {
  /** See {@link RunwayUsage.Access} for the distance. */
  record Place(String name, double metres) {}

  private final Network network;
  private final List<RunwayAxis> axes;

  /** By link. The first flight names it for all, wherever the others go on to. */
  private final Map<Integer, String> unnamed = new HashMap<>();

  RunwayAccesses(Plan plan) {
    network = plan.network();
    axes = RunwayAxis.all(plan.layout());
  }

  Place of(PlannedFlight flight) {
    Outwards route = new Outwards(flight);
    int off = 0;
    while (off + 1 < route.steps() && route.vertex(off + 1).runways().contains(flight.runway())) {
      off++;
    }
    return new Place(name(route, off), metres(flight, route.vertex(off)));
  }

  private double metres(PlannedFlight flight, Vertex vertex) {
    boolean lands = flight.type() == FlightType.ARRIVAL;
    return axes.stream()
        .filter(axis -> axis.runway().equals(flight.runway()))
        .filter(axis -> axis.end().equals(flight.runwayEnd()) && axis.hasDirection())
        .mapToDouble(
            axis ->
                Math.round(axis.metresTo(vertex.position()) - (lands ? axis.displacedMetres() : 0)))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The first taxiway or holding point with a name, on the way out of the runway's strip. */
  private String name(Outwards route, int off) {
    for (int step = off; step < route.steps(); step++) {
      Optional<String> taxiway = taxiway(route.link(step));
      if (taxiway.isPresent()) {
        return taxiway.get();
      }
      Vertex next = route.vertex(step + 1);
      if (next.kind() == NodeKind.HOLDING_POINT && !next.name().isEmpty()) {
        return next.name();
      }
      if (!Crossing.runwaysAt(next).contains(route.flight.runway())) {
        break;
      }
    }
    return unnamed.computeIfAbsent(route.link(off), link -> describe(route, off));
  }

  private String describe(Outwards route, int off) {
    return IntStream.range(off, route.steps())
        .mapToObj(step -> taxiway(route.link(step)))
        .flatMap(Optional::stream)
        .findFirst()
        .map(name -> "link to " + name)
        .orElse("node " + route.vertex(off).id());
  }

  private Optional<String> taxiway(int index) {
    Link link = network.link(index);
    if (link.name().isEmpty() || network.isLeadIn(index)) {
      return Optional.empty();
    }
    return Optional.of(
        link.kind() == EdgeKind.RUNWAY ? "runway " + link.name() : Edge.designator(link.name()));
  }

  /** A route as seen from its runway, so that a departure's runs backwards. */
  private final class Outwards {
    private final PlannedFlight flight;
    private final Trajectory path;
    private final boolean forwards;

    Outwards(PlannedFlight flight) {
      this.flight = flight;
      path = flight.trajectory();
      forwards = flight.type() == FlightType.ARRIVAL;
    }

    int steps() {
      return path.steps();
    }

    Vertex vertex(int index) {
      return network.vertex(path.vertex(forwards ? index : steps() - index));
    }

    int link(int step) {
      return path.link(forwards ? step : steps() - 1 - step);
    }
  }
}
