package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.Documents;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.testing.Checkout;

/** Small schedules of the kinds that are easily misread, through the whole command line. */
class ScheduleFaultsTest {
  private static final Path FILES =
      Checkout.root().resolve("tests/org.towbar.io.schedules.tests/fixtures/faults");

  @TempDir Path folder;

  /** Runs a command, in which the names of the fixtures stand for their paths. */
  private static Run run(String command, Object... more) {
    Stream<Object> words =
        Arrays.stream(command.split(" +"))
            .map(word -> Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word);
    return Run.of(Stream.concat(words, Arrays.stream(more)).toArray());
  }

  private static String spelt(Flight flight) {
    Place stand = flight.type() == FlightType.ARRIVAL ? flight.destination() : flight.origin();
    return String.join(
            " ",
            flight.id(),
            flight.type().name().substring(0, 1),
            stand.reference(),
            (flight.timeKind() == Flight.TimeKind.AT_DESTINATION ? "by " : "")
                + Clock.format(flight.timeMs()).replaceFirst(":00$", "").replace("2026-", ""),
            flight.aircraft().isEmpty() ? "" : flight.aircraftType().code())
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three.osm --schedule join-utc.csv --schedule join-local.csv | A1 A S1 06-01 07:00 A320, D1 D S2 06-01 07:00 A320 | UTC+02:00
          three.osm --schedule heading-zones.csv --zone Europe/Berlin | A1 A S1 06-01 07:00, D2 D S2 06-01 07:00 | Europe/Berlin
          two.osm --schedule midnight.csv     | T1 D 1 06-02 00:05 | TOBT
          two.osm --schedule unset-time.csv   | T1 D 1 06-01 08:00, T2 D 2 06-01 08:15 | placeholder
          two.osm --schedule seconds.csv      | T1 D 1 09:40, T2 D 2 15:50 | seconds after midnight
          three.osm --schedule ddhhmm.csv     | D1 D S1 14:30, D2 D S2 20:15 | day of the month
          three.osm --schedule dof.csv        | D1 D S1 06-01 14:30 | DOF as date
          three.osm --schedule sta.csv        | A1 A S1 by 06-01 07:00 | STA as in-block-time
          two.osm --schedule period.csv --day 2026-06-10 | T1 D 1 06-10 08:00 | Made 1 departure
          two.osm --schedule legs.csv --home XAAA | T1 D 1 08:00, T2 A 2 by 11:00 | departure as origin
          two.osm --schedule codeshares.csv   | AA1 D 1 08:00 | codeshare
          two.osm --schedule status.csv       | T1 D 1 08:00, T2 D 2 08:30, T3 A 1 09:00, T4 A 2 09:30, T5 D 1 10:00, T6 A 1 11:00 | Status
          two.osm --schedule lands.csv --schedule leaves.csv --column arrival-time=lands --column departure-time=leaves | T1 A 1 08:00, T2 D 1 09:00 | leaves as
          two.osm --schedule nested.json --column flight=number --column departure-time=leaves.scheduled | T1 D 1 06-01 08:00, T3 D 2 06-01 09:00 | 1 cancelled
          gates.osm --schedule gates.csv      | T1 D 20 08:00, T2 D 20 09:00 | gate as stand
          two.osm --schedule actyp.csv        | T1 D 1 08:00 A388, T2 D 2 08:00 A320 | Actyp as aircraft
          three.osm --schedule wtc.csv        | D1 D S1 07:00 B748, D2 D S2 07:00 A320 | WTC as wake
          three.osm --schedule hidden-row.xlsx | D1 D S1 06-01 07:00 A320 | hidden row is left out
          three.osm --schedule merged.xlsx    | D1 D S1 06-01 07:00 B77W, D2 D S2 06-01 07:00 B77W | xlsx
          three.osm --schedule strict.xlsx    | D1 D S1 06-01 07:00 A320 | xlsx
          three.osm --schedule old.xls        | D1 D S1 06-01 07:00 | xls
          """)
  void eachGivesItsFlightsAndSaysHowItWasRead(String arguments, String flights, String said)
      throws IOException {
    Path file = folder.resolve("a.towbar");
    Run run = run("import --runway 09 " + arguments, "--out", file).expect(0);
    assertEquals(
        flights,
        Documents.open(file).scenario().flights().stream()
            .map(ScheduleFaultsTest::spelt)
            .collect(Collectors.joining(", ")));
    assertTrue((run.out() + run.err()).contains(said), run.toString());
    run("solve", file).expect(0);
  }

  @Test
  void whatCannotBeSettledIsAskedFor() {
    run("solve three.osm --schedule heading-zones.csv").expectRefusal("line 3", "--zone");
    run("solve two.osm --schedule legs.csv").expectRefusal("--home", "XAAA, XBBB");
    run("solve three.osm --schedule formula-uncached.xlsx")
        .expectRefusal("line 2", "no saved value");
  }

  @Test
  void aPeriodGivesAllItsDays() {
    run("solve two.osm --schedule period.csv --runway 09").expect(0, "30 routed");
  }

  @Test
  void unknownStandsTakeOneLine() {
    Run run =
        run("solve two.osm --schedule unknown-stands.csv --runway 09")
            .expect(1, "No route for T0 and 11 more");
    List<String> lines =
        (run.out() + run.err()).lines().filter(line -> line.matches(".*X\\d.*")).toList();
    assertEquals(1, lines.size(), run.toString());
    assertTrue(lines.get(0).matches(".*X0.*X11"));
  }

  @Test
  void theZoneAndTheUsersTypesAreSavedAndAMappingIsUsed() throws IOException {
    Path file = folder.resolve("a.towbar");
    Path schedule =
        Files.writeString(folder.resolve("a.csv"), "Aika;Paikka;Type\n2027-06-01T05:00Z;1;ZZ10");
    run(
            "import two.osm --mapping ../month.mapping --aircraft-types ../types.csv --schedule",
            schedule,
            "--out",
            file)
        .expect(0);
    Scenario saved = Documents.open(file).scenario();
    assertEquals("F1 D 1 2027-06-01 08:00 ZZ10", spelt(saved.flights().get(0)));
    assertEquals("Europe/Helsinki", saved.operations().zone().orElseThrow().getId());
    run("solve two.osm --zone Mars").expectRefusal("--zone", "Europe/Stockholm");
  }
}
