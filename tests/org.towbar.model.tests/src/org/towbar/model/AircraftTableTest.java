package org.towbar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AircraftTableTest {
  @ParameterizedTest
  @CsvSource({
    "74H,B748",
    "m11,MD11",
    "ER4,E145",
    "Cessna 172,C172",
    "E175,E75S",
    "A380,A388",
    "Airbus A320,A320",
    "A320-214,A320",
    "A321-271NX,A21N",
    "A321neo,A21N",
    "Boeing 737-800 (winglets),B738",
    "737-8AS,B738",
    "B737-800,B738",
    "Boeing 737 MAX 8,B38M",
    "B777-300ER,B77W",
    "777-36NER,B77W",
    "A330-343,A333",
    "A350-1041,A35K",
    "Boeing 787-10,B78X",
    "B744/H,B744",
    "H,heavy",
    "B747,B744",
    "ATR 72-600,AT76"
  })
  void aTypeIsFoundByItsUsualNames(String name, String code) {
    assertEquals(code, AircraftType.find(name).orElseThrow().code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "ZZZZ", "172", "N12345", "G-ABCD", "7771", "3201"})
  void otherTextIsNoType(String name) {
    assertEquals(Optional.empty(), AircraftType.find(name));
  }

  @Test
  void eachTypeHasItsOwnEnginesFlow() {
    assertEquals(0.1203, AircraftType.of("A343").idleKgPerSecond());
    assertEquals(0.0988, AircraftType.of("A21N").idleKgPerSecond());
    AircraftType jumbo = AircraftType.of("B748");
    assertEquals(
        List.of(SizeClass.HEAVY, WingspanCode.F, RecatClass.B, 4),
        List.of(jumbo.size(), jumbo.wingspanCode(), jumbo.recat(), jumbo.engines()));
  }

  @Test
  void noCodeIsListedTwiceAndTheClassesAgree() throws IOException {
    String file;
    try (InputStream bytes = AircraftType.class.getResourceAsStream("aircraft.csv")) {
      file = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<String[]> rows =
        file.lines()
            .filter(line -> !line.startsWith("#"))
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertTrue(rows.size() > 150);
    for (String[] row : rows) {
      for (String code : (row[0] + " " + row[1]).strip().split(" ")) {
        assertEquals(row[0], AircraftType.of(code).code(), code);
      }
      AircraftType type = AircraftType.of(row[0]);
      String recats =
          Map.of(
                  SizeClass.LIGHT,
                  "F",
                  SizeClass.MEDIUM,
                  "CDEF",
                  SizeClass.HEAVY,
                  "ABC",
                  SizeClass.SUPER,
                  "A")
              .get(type.size());
      assertTrue(recats.contains(type.recat().name()), row[0]);
      assertTrue(
          type.lengthMetres() > 0.6 * type.spanMetres()
              && type.lengthMetres() < 1.6 * type.spanMetres(),
          row[0]);
    }
  }
}
