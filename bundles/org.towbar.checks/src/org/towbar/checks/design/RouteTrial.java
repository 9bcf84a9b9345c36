package org.towbar.checks.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;
import org.towbar.model.TaxiSettings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;

/**
 * What a standard route does to a medium aircraft that has the airport to itself. It is tried from
 * the nearest stand that it serves.
 *
 * @param path the line that the aircraft would take if it kept to the route; empty if none
 * @param longerMs how much longer that takes than its best way with no standard routes
 */
public record RouteTrial(StandardRoute route, Outcome outcome, List<Point> path, long longerMs) {

  /** Whether flights follow the route. */
  public enum Outcome {
    KEPT,
    /** Leaving it gains more than the set time. */
    LEFT,
    /** No aircraft can pass its nodes in order. */
    IMPASSABLE,
    /** Its stands are missing, or all taken by earlier routes. */
    UNUSED
  }

  /** One trial for each of a scenario's routes, whether or not their rule is on. It blocks. */
  public static List<RouteTrial> of(Scenario scenario) {
    TaxiProcedures procedures = scenario.operations().procedures();
    if (procedures.routes().isEmpty()) {
      return List.of();
    }
    Settings settings = scenario.settings().with(Rule.STANDARD_ROUTES.setting(), Rule.Switch.ON);
    Airfield given = Airfield.of(scenario.withSettings(settings));
    Airfield free =
        given.withOperations(
            scenario.operations().withProcedures(procedures.withRoutes(List.of())));
    return IntStream.range(0, procedures.routes().size())
        .mapToObj(index -> of(procedures.routes(), index, given, free))
        .toList();
  }

  private static RouteTrial of(
      List<StandardRoute> routes, int index, Airfield given, Airfield free) {
    StandardRoute route = routes.get(index);
    Optional<Flight> flight =
        nearestStand(given.layout(), route, routes.subList(0, index))
            .map(stand -> flight(route, stand));
    if (flight.isEmpty()) {
      return new RouteTrial(route, Outcome.UNUSED, List.of(), 0);
    }
    Optional<Trajectory> kept = following(route, flight.get(), given);
    Optional<Trajectory> way = kept.or(() -> following(route, flight.get(), strict(given)));
    if (way.isEmpty()) {
      return new RouteTrial(route, Outcome.IMPASSABLE, List.of(), 0);
    }
    return new RouteTrial(
        route,
        kept.isPresent() ? Outcome.KEPT : Outcome.LEFT,
        given.network().points(way.get(), way.get().steps()),
        way.get().endMs() - free.unimpeded(flight.get()).orElse(way.get()).endMs());
  }

  /** The same airfield with a gain that no flight could make. */
  private static Airfield strict(Airfield airfield) {
    return airfield.withSettings(airfield.settings().with(TaxiSettings.LEAVING_COST, 3600.0));
  }

  private static Optional<Node> nearestStand(
      Layout layout, StandardRoute route, List<StandardRoute> earlier) {
    List<String> vias = route.viaNodeIds();
    Point apronEnd =
        layout
            .findNode(vias.get(route.type() == FlightType.ARRIVAL ? vias.size() - 1 : 0))
            .map(Node::position)
            .orElse(new Point(0, 0));
    BiPredicate<StandardRoute, Node> serves =
        (one, stand) -> one.serves(route.type(), route.runwayEnd(), stand.id());
    return layout.stands().stream()
        .filter(stand -> serves.test(route, stand) && !layout.edgesAt(stand.id()).isEmpty())
        .filter(stand -> earlier.stream().noneMatch(other -> serves.test(other, stand)))
        .min(Comparator.comparingDouble(stand -> stand.position().distanceTo(apronEnd)));
  }

  private static Flight flight(StandardRoute route, Node stand) {
    Place runway = Place.runway(route.runwayEnd());
    Place parked = Place.node(stand.id());
    boolean lands = route.type() == FlightType.ARRIVAL;
    return Flight.of("trial", route.type(), lands ? runway : parked, lands ? parked : runway, 0);
  }

  /** The flight's way, if it passes all the route's nodes. */
  private static Optional<Trajectory> following(
      StandardRoute route, Flight flight, Airfield airfield) {
    return airfield
        .unimpeded(flight)
        .filter(
            way ->
                IntStream.rangeClosed(0, way.steps())
                    .mapToObj(index -> airfield.network().vertex(way.vertex(index)).id())
                    .toList()
                    .containsAll(route.viaNodeIds()));
  }

  /** The outcome, as the end of a sentence that begins with the route's name. */
  public String verdict() {
    String longer = Figures.duration(Math.max(0, longerMs)) + " longer than the best way";
    return switch (outcome) {
      case KEPT -> longerMs < 1000 ? "is as quick as any way" : "is " + longer;
      case LEFT -> "is " + longer + ", and flights leave it even with no traffic";
      case IMPASSABLE -> "cannot be taxied through its nodes in order";
      case UNUSED -> "has no stand that an earlier route does not serve";
    };
  }
}
