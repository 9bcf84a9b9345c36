package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Workbench;

class ManyWarningsTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void manyOfOneKindAreFoldedUntilTheyAreAskedFor() {
    Scenario pier = Airports.pier();
    List<Flight> flights = new ArrayList<>(pier.flights());
    for (int i = 0; i < 20; i++) {
      flights.add(
          Flight.of("X" + i, FlightType.DEPARTURE, Place.stand("Z"), Place.runway("09"), 0));
    }
    workbench.open(pier.withFlights(flights));
    workbench.solve();
    Page view = workbench.view("Warnings");
    assertEquals("And 15 more of this kind", view.table().awaitRows(6).cell(5, "Message"));
    view.click("List every one");
    view.table().awaitRows(20);
  }
}
