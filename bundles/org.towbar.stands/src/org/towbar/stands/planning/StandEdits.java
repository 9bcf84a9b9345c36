package org.towbar.stands.planning;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towbar.model.Flight;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.model.StandRules;
import org.towbar.model.Stay;
import org.towbar.stands.Placement;

/** Changes to a scenario's stays, made one after another and then read with {@link #scenario}. */
public final class StandEdits {

  /** The attribute that tells a tow that Towbar has added from one in the schedule. */
  private static final String ADDED = "added by";

  private static final String BY_TOWBAR = "Towbar";

  private final Scenario base;
  private final Places places;
  private final Map<String, Flight> flights = new LinkedHashMap<>();
  private final Set<String> pinned;

  public StandEdits(Scenario scenario) {
    base = scenario;
    places = scenario.layout().places();
    scenario.flights().forEach(flight -> flights.put(flight.id(), flight));
    pinned = new HashSet<>(scenario.operations().standRules().pinned());
  }

  public Scenario scenario() {
    StandRules rules = base.operations().standRules().withPinned(pinned);
    return base.withFlights(List.copyOf(flights.values()))
        .withOperations(base.operations().withStandRules(rules));
  }

  /** Puts a stay on its stands, and adds the tows between them. */
  public StandEdits place(Placement placement) {
    Stay stay = placement.stay();
    Place at = placeOf(placement.stand());
    String previous = stay.inbound().map(Flight::id).orElse("");
    enter(previous, at);
    for (Placement.Tow tow : placement.tows()) {
      Place to = placeOf(tow.to());
      previous = addTow(stay, previous, at, to, tow.readyMs());
      at = to;
    }
    if (stay.outbound().isPresent()) {
      leave(stay.outbound().get().id(), previous, at);
    }
    return this;
  }

  /** Adds a tow within a stay, to a stand that is still to be allocated, and gives its id. */
  String split(Stay stay, long atMs) {
    Place from = stay.stand().map(this::placeOf).orElse(Place.ANY_STAND);
    String tow =
        addTow(stay, stay.inbound().map(Flight::id).orElse(""), from, Place.ANY_STAND, atMs);
    stay.outbound().ifPresent(flight -> leave(flight.id(), tow, Place.ANY_STAND));
    return tow;
  }

  /** Takes a stay's stand away. */
  public StandEdits release(Stay stay) {
    String inbound = stay.inbound().map(Flight::id).orElse("");
    enter(inbound, Place.ANY_STAND);
    stay.outbound().ifPresent(flight -> leave(flight.id(), inbound, Place.ANY_STAND));
    pinned.remove(stay.id());
    return this;
  }

  public StandEdits pin(Stay stay, boolean pin) {
    if (pin) {
      pinned.add(stay.id());
    } else {
      pinned.remove(stay.id());
    }
    return this;
  }

  /** Takes a tow out, so that its aircraft stays on the stand that it was to leave. */
  public StandEdits removeTow(Flight tow) {
    Flight removed = flights.remove(tow.id());
    if (removed == null) {
      return this;
    }
    pinned.remove(tow.id());
    for (Flight next : List.copyOf(flights.values())) {
      if (next.details().previous().equals(tow.id())) {
        relink(next.id(), removed.details().previous(), removed.origin());
        if (next.type() == FlightType.TOW
            && !removed.origin().isOpen()
            && removed.origin().equals(next.destination())) {
          removeTow(next);
        }
      }
    }
    return this;
  }

  /** Takes the stand from every stay that is not pinned, and drops the tows added between them. */
  StandEdits releaseAll(Collection<Stay> stays) {
    Set<String> kept = new HashSet<>();
    for (Stay stay : stays) {
      if (pinned.contains(stay.id())) {
        stay.flights().forEach(flight -> kept.add(flight.id()));
      } else {
        release(stay);
      }
    }
    for (Flight flight : List.copyOf(flights.values())) {
      if (flight.details().attribute(ADDED).equals(BY_TOWBAR) && !kept.contains(flight.id())) {
        removeTow(flight);
      }
    }
    return this;
  }

  /**
   * Makes linked flights agree: one with no stand takes the other's, and where they name different
   * stands a tow is added half way through the stay.
   */
  StandEdits joinLinked() {
    for (Flight after : List.copyOf(flights.values())) {
      Flight before = flights.get(after.details().previous());
      if (before == null
          || before.type() == FlightType.DEPARTURE
          || after.type() == FlightType.ARRIVAL) {
        continue;
      }
      Optional<Node> entered = places.node(before.destination());
      Optional<Node> left = places.node(after.origin());
      if (after.origin().isOpen()) {
        leave(after.id(), before.id(), before.destination());
      } else if (before.destination().isOpen()) {
        enter(before.id(), after.origin());
      } else if (entered.isPresent() && left.isPresent() && !entered.equals(left)) {
        Stay stay = new Stay(Optional.of(before), Optional.of(after), entered, 0, 0);
        long readyMs = (before.timeMs() + after.timeMs()) / 2;
        String tow = addTow(stay, before.id(), before.destination(), after.origin(), readyMs);
        leave(after.id(), tow, after.origin());
      }
    }
    return this;
  }

  private void enter(String id, Place stand) {
    flights.computeIfPresent(
        id, (key, flight) -> flight.withMovement(flight.type(), flight.origin(), stand));
  }

  /** With no new previous flight it keeps any that it has. */
  private void leave(String id, String previous, Place stand) {
    Flight flight = flights.get(id);
    if (flight != null) {
      relink(id, previous.isEmpty() ? flight.details().previous() : previous, stand);
    }
  }

  private void relink(String id, String previous, Place stand) {
    flights.computeIfPresent(
        id,
        (key, flight) ->
            flight
                .withMovement(flight.type(), stand, flight.destination())
                .withDetails(flight.details().withPrevious(previous)));
  }

  /** A tow has no passengers and so no attributes: a stand's limits on them do not bar parking. */
  private String addTow(Stay stay, String previous, Place from, Place to, long readyMs) {
    Flight model =
        stay.flights().stream()
            .filter(flight -> flight.aircraftType().equals(stay.aircraft()))
            .findFirst()
            .orElseThrow();
    String name =
        model.type() == FlightType.TOW ? model.id().replaceFirst("\\d+$", "") : model.id() + "-T";
    int number = 1;
    while (flights.containsKey(name + number)) {
      number++;
    }
    Map<String, String> attributes = Map.of(ADDED, BY_TOWBAR);
    Flight tow =
        Flight.of(name + number, FlightType.TOW, from, to, readyMs)
            .withAircraft(model.aircraft())
            .withDetails(new FlightDetails(previous, null, model.details().ownType(), attributes));
    flights.put(tow.id(), tow);
    return tow.id();
  }

  /** By its name, unless another stand answers to that too. */
  private Place placeOf(Node stand) {
    Place named = Place.stand(stand.label());
    return places.node(named).equals(Optional.of(stand)) ? named : Place.node(stand.id());
  }
}
