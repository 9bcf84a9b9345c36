package org.towbar.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towbar.model.FlightType;

class ValidationTest {
  private static Prediction arrival(
      String stand, int hour, double metres, double recorded, double predicted) {
    return new Prediction(
        new TaxiRecord(
            stand + metres, FlightType.ARRIVAL, stand, "09", hour * 3_600_000L, metres, recorded),
        predicted);
  }

  private static Validation of(List<Prediction> predictions) {
    return new Validation(
        predictions, List.of(), predictions.stream().map(Prediction::record).toList(), List.of(1L));
  }

  /**
   * The errors are +100, -300, +120 and -400. The hours' means are 300, 500, 900 and 200, 620, 500.
   */
  @Test
  void givesTheFiguresOfACaseWorkedByHand() {
    Accuracy accuracy =
        Accuracy.of(
            List.of(
                arrival("A", 6, 1, 200, 300),
                arrival("A", 30, 1, 400, 100),
                arrival("A", 7, 1, 500, 620),
                arrival("A", 8, 1, 900, 500)));
    assertEquals(-120, accuracy.bias());
    assertEquals(230, accuracy.meanError());
    assertEquals(0.5, accuracy.withinTwoMinutes());
    assertEquals(0.75, accuracy.withinFiveMinutes());
    assertEquals((100 + 120 + 400) / 3.0, accuracy.hourlyError(), 1e-9);
    assertEquals(72_000 / Math.sqrt(560_000 / 3.0 * 93_600), accuracy.hourlyCorrelation(), 1e-9);
  }

  @Test
  void theLineIgnoresAnOutlierAndTheConstantIsTheMedian() {
    List<TaxiRecord> records = new ArrayList<>();
    IntStream.rangeClosed(1, 100)
        .forEach(i -> records.add(arrival("A", 6, 40 * i, 50 + 5 * i, 0).record()));
    records.add(arrival("A", 6, 2000, 9000, 0).record());
    assertEquals(50, Yardstick.line(records).seconds(), 2);
    assertEquals(0.125, Yardstick.line(records).secondsPerMetre(), 0.001);
    assertEquals(305, Yardstick.constant(records).seconds());
  }

  @Test
  void theWorstStandComesFirstAndRareOnesAreNotListed() {
    List<Prediction> predictions = new ArrayList<>(List.of(arrival("rare", 6, 1000, 3000, 300)));
    for (int i = 0; i < 10; i++) {
      predictions.add(arrival("good", 6, 1000 + i, 300, 310));
      predictions.add(arrival("wrong", 6, 1000 + i, 500, 300));
    }
    assertEquals(
        List.of(
            List.of("Taxi-in", "wrong", "10", "500", "300", "-200", "200"),
            List.of("Taxi-in", "good", "10", "300", "310", "+10", "10")),
        of(predictions).standTable().rows());
  }

  @Test
  void aDisruptedDayCountsButTheUsualOnesAreAlsoGivenAlone() {
    List<List<String>> rows =
        of(List.of(arrival("A", 6, 1, 300, 300), arrival("A", 30, 2, 900, 300)))
            .accuracyTable()
            .rows();
    assertEquals(List.of("Towbar", "-300"), rows.get(0).subList(1, 3));
    assertEquals(List.of("Towbar, usual days only", "0"), rows.get(1).subList(1, 3));
  }

  @Test
  void aRecordIsTooFastOnlyIfRoundingCannotExplainIt() {
    assertEquals(Optional.empty(), RecordFault.of(arrival("A", 6, 2400, 60, 0).record()));
    assertEquals(
        Optional.of(RecordFault.TOO_FAST), RecordFault.of(arrival("A", 6, 2401, 60, 0).record()));
    assertEquals(0, of(List.of(arrival("A", 6, 2401, 60, 0))).flights());
  }
}
