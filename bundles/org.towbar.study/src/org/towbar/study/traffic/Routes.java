package org.towbar.study.traffic;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.towbar.model.AircraftType;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.SizeClass;
import org.towbar.model.WingspanCode;
import org.towbar.solver.Airfield;

/** Says whether, and how fast, an aircraft gets between a stand and a runway. */
final class Routes {
  private final Airfield airfield;
  private final Map<Key, OptionalLong> known = new HashMap<>();

  private record Key(
      String stand, Place runway, FlightType type, SizeClass size, WingspanCode code) {}

  Routes(Airfield airfield) {
    this.airfield = airfield;
  }

  Layout layout() {
    return airfield.layout();
  }

  /** Empty if there is no route, or the stand is too small. */
  OptionalLong taxiMs(Node stand, Place runway, FlightType type, AircraftType aircraft) {
    WingspanCode limit = stand.largestCode();
    if (limit != null && !limit.admits(aircraft.wingspanCode())) {
      return OptionalLong.empty();
    }
    return known.computeIfAbsent(
        new Key(stand.id(), runway, type, aircraft.size(), aircraft.wingspanCode()),
        key ->
            airfield.unimpeded(flight(stand, runway, type, aircraft).withPushbackMs(0L)).stream()
                .mapToLong(path -> path.endMs() - path.startMs())
                .findFirst());
  }

  /** A flight with no id or time yet. It names its stand if that name is the stand's alone. */
  Flight flight(Node stand, Place runway, FlightType type, AircraftType aircraft) {
    Place named = Place.stand(stand.label());
    Place place =
        layout().places().node(named).equals(Optional.of(stand)) ? named : Place.node(stand.id());
    boolean lands = type == FlightType.ARRIVAL;
    Flight flight =
        Flight.of("?", type, lands ? runway : place, lands ? place : runway, 0)
            .withAircraft(aircraft.code());
    return aircraft.equals(flight.aircraftType())
        ? flight
        : flight.withDetails(flight.details().withOwnType(aircraft));
  }
}
