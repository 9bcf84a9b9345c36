package org.towbar.report.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;
import org.towbar.model.Flight;
import org.towbar.model.Footprint;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.model.Stay;
import org.towbar.model.Stays;

/** An aircraft on its stand in a replay, from when one flight ends until the next is ready. */
public record ParkedAircraft(
    Point position, double headingDegrees, double spanMetres, long fromMs, long untilMs) {

  public static List<ParkedAircraft> of(Plan plan) {
    Map<String, PlannedFlight> flights = new HashMap<>();
    plan.flights().forEach(flight -> flights.put(flight.id(), flight));
    List<ParkedAircraft> parked = new ArrayList<>();
    for (Stay stay : Stays.planned(plan)) {
      Node stand = stay.stand().orElseThrow();
      long fromMs =
          stay.inbound()
              .map(Flight::id)
              .map(flights::get)
              .map(in -> in.trajectory().endMs())
              .orElse(stay.fromMs());
      long untilMs =
          stay.outbound()
              .map(Flight::id)
              .map(flights::get)
              .map(PlannedFlight::readyMs)
              .orElse(stay.untilMs());
      if (fromMs < untilMs) {
        double heading = Footprint.bearing(plan.layout(), stand).orElse(0.0);
        parked.add(
            new ParkedAircraft(
                stand.position(), heading, stay.aircraft().spanMetres(), fromMs, untilMs));
      }
    }
    return parked;
  }

  /** Paler than any aircraft that has something to do. */
  public static Colour colour(Palette palette) {
    return palette.choose(0x6f7b8a, 0x8a94a1);
  }

  public boolean isThereAt(long ms) {
    return fromMs <= ms && ms < untilMs;
  }
}
