package org.towbar.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.checks.Inspection;
import org.towbar.model.Flight;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;

/** The flights as a solver would see them, which the checks of flights share. */
final class Routing {
  private final Optional<Problem> problem;
  private final Optional<String> refusal;

  private Routing(Optional<Problem> problem, Optional<String> refusal) {
    this.problem = problem;
    this.refusal = refusal;
  }

  static Routing of(Inspection inspection) {
    return inspection.shared(
        Routing.class, () -> of(inspection.scenario(), ClosedRunways.of(inspection)));
  }

  private static Routing of(Scenario scenario, ClosedRunways closed) {
    Places places = scenario.layout().places();
    List<Flight> placed =
        scenario.flights().stream()
            .filter(
                flight ->
                    Stream.of(flight.origin(), flight.destination())
                        .allMatch(
                            place ->
                                place.equals(Place.ANY_RUNWAY) || places.fault(place).isEmpty()))
            .filter(flight -> closed.namedBy(flight).filter(closed::isBarred).isEmpty())
            .toList();
    if (placed.isEmpty()) {
      return new Routing(Optional.empty(), Optional.empty());
    }
    try {
      Airfield airfield = Airfield.of(scenario);
      return new Routing(Optional.of(airfield.problem(placed, Progress.NONE)), Optional.empty());
    } catch (IllegalArgumentException e) {
      return new Routing(Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
    }
  }

  /**
   * The flights whose places exist and whose runway ever opens; empty if there are none, or the
   * layout was refused.
   */
  Optional<Problem> problem() {
    return problem;
  }

  /** Why no network can be made of the layout. */
  Optional<String> refusal() {
    return refusal;
  }
}
