package org.towbar.ui.editor.internal.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Clock;
import org.towbar.model.ClosureText;
import org.towbar.model.Flight;
import org.towbar.model.TimeSpan;
import org.towbar.ui.editor.internal.SmallAirport;

class PropertyTextsTest {
  private static final long HOUR = 3_600_000;

  private final ClosureText closures = new ClosureText(SmallAirport.scenario());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7.5|7.5", "7,5|7.5", "0,125|0.125", "1,250|1250", "-3|-3"})
  void readsNumbersAsPeopleTypeThem(String text, double number) {
    assertEquals(number, PropertyTexts.requiredNumber(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "NaN", "8d", "1.2.3", ""})
  void refusesWhatIsNoNumber(String text) {
    assertThrows(IllegalArgumentException.class, () -> PropertyTexts.requiredNumber(text));
  }

  @Test
  void aClosureMayRunPastMidnight() {
    assertEquals(
        List.of(new TimeSpan(6 * HOUR, 7 * HOUR), new TimeSpan(22 * HOUR, 25 * HOUR)),
        closures.parse("6:00 to 07:00; 22:00–01:00"));
  }

  @Test
  void aTimeWithoutADateIsOnTheDayOfTheFirstFlight() {
    long june = Clock.toMs(LocalDateTime.of(2026, 6, 1, 0, 0));
    Flight flight =
        SmallAirport.scenario().flights().get(0).withTime(june + 9 * HOUR, Flight.TimeKind.READY);
    ClosureText dated = new ClosureText(SmallAirport.scenario().withFlights(List.of(flight)));
    assertEquals(List.of(new TimeSpan(june + HOUR, june + 2 * HOUR)), dated.parse("01:00-02:00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "06:00-07:30:15",
        "2026-06-01 22:00-01:00",
        "2026-06-01 22:00-2026-06-03 04:00"
      })
  void closuresReadBackAsTheyWereWritten(String text) {
    assertEquals(text, closures.format(closures.parse(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"06:00", "25:00-26:00", "06:61-07:00", "2026-02-30 01:00-02:00", "06:00-06:00"})
  void refusesWhatIsNoSpanOfTime(String text) {
    assertThrows(IllegalArgumentException.class, () -> closures.parse(text));
  }
}
