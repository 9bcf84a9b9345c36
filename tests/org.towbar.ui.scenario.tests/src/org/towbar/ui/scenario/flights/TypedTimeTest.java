package org.towbar.ui.scenario.flights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Clock;

class TypedTimeTest {
  @ParameterizedTest
  @CsvSource({
    "6:30, 06:30:00",
    "0630, 06:30:00",
    "06.30, 06:30:00",
    "23:59:58, 23:59:58",
    "00:05:00+1, 00:05:00+1",
    "2026-06-01 06:30, 2026-06-01 06:30:00"
  })
  void readsWhatPeopleType(String typed, String shown) {
    assertEquals(shown, Clock.format(TypedTime.parse(typed, 0)));
  }

  @Test
  void keepsTheDateThatWasThere() {
    long dated = TypedTime.parse("2026-06-01 23:00", 0);
    assertEquals("2026-06-01 07:15:00", Clock.format(TypedTime.parse("07:15", dated)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "noon", "25:00", "06:61", "2026-02-30 06:00", "03/04/2026 06:00"})
  void refusesTheRest(String typed) {
    assertThrows(IllegalArgumentException.class, () -> TypedTime.parse(typed, 0));
  }
}
