package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.model.Plan;
import org.towbar.testing.Checkout;

class FirstReleaseAircraftTest {
  @Test
  void aPlanKeepsTheSizesThatItWasMadeWith() throws IOException {
    Plan plan =
        Documents.openPlan(
            Input.of(
                Checkout.root()
                    .resolve("tests/org.towbar.io.tests/fixtures/plan-1-unknown-types.json")));
    assertEquals(
        List.of("B748 MEDIUM", "C172 MEDIUM", "A343 HEAVY"),
        plan.flights().stream()
            .map(flight -> flight.aircraft() + " " + flight.aircraftType().size())
            .toList());
  }
}
