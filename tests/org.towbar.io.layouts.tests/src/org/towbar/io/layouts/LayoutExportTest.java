package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConfig;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Scenario;
import org.towbar.model.SourceDrawing;
import org.towbar.model.TimeSpan;
import org.towbar.solver.Progress;
import org.towbar.study.traffic.TrafficGenerator;
import org.towbar.study.traffic.TrafficRequest;
import org.towbar.testing.Shared;

class LayoutExportTest {
  @TempDir Path folder;

  private Scenario roundTrip(Scenario scenario, String extension) throws IOException {
    Path file = folder.resolve("layout." + extension);
    Documents.saveOrExport(scenario, file);
    Imported imported = Documents.open(file);
    assertEquals(List.of(), imported.notes());
    return imported.scenario();
  }

  /** An airport in which every property of a node and an edge is set somewhere. */
  private static Scenario detailed() {
    Scenario scenario = Result.of(Result.fixture("faults/displaced.dat")).imported().scenario();
    Layout layout = scenario.layout();
    List<Node> nodes =
        layout.nodes().stream()
            .map(
                node ->
                    node.id().equals("S1")
                        ? node.withName("Å 100% \\P ^J'\"")
                            .withPushbackMs(90_500L)
                            .withGates(List.of("B1", "B2"))
                        : node.withEntryFor("09").withExitFor("27"))
            .toList();
    List<Edge> edges = new ArrayList<>(layout.edges());
    edges.set(
        0,
        edges.get(0).toBuilder()
            .oneWay(true)
            .closed(true)
            .taxiable(true)
            .lengthMetres(123.5)
            .speedMetresPerSecond(4.0)
            .closures(List.of(new TimeSpan(5, 6000), new TimeSpan(7000, 9000, true)))
            .build());
    return scenario
        .withLayout(layout.withGraph(nodes, edges))
        .withCredit("© someone ".repeat(60).strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dxf", "gpkg"})
  void aLayoutComesBackAsItWas(String extension) throws IOException {
    Scenario scenario = detailed();
    Scenario back = roundTrip(scenario, extension);
    assertEquals(scenario.layout().nodes(), back.layout().nodes());
    assertEquals(scenario, back.withLayout(back.layout().withSource(SourceDrawing.NONE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "EPSG:27700"})
  void aDrawingGoesBackInItsOwnCoordinates(String crs) throws IOException {
    Cad cad =
        Cad.airport()
            .line("STAND", 500, 200, 500, 280)
            .inserted("10 400000000 20 300000000 41 1000 42 1000")
            .unit(4);
    Scenario scenario =
        cad.read(ImportOptions.NONE.with(ImportOptions.CRS, crs)).imported().scenario();
    assertEquals(scenario.layout(), roundTrip(scenario, "dxf").layout());
    assertEquals(scenario.layout().nodes(), roundTrip(scenario, "gpkg").layout().nodes());
    Matcher stand =
        Pattern.compile("POINT\\s+8\\s+STAND\\s+10\\s+(\\S+)\\s+20\\s+(\\S+)")
            .matcher(Files.readString(folder.resolve("layout.dxf")));
    assertTrue(stand.find());
    assertEquals(400_500_000, Double.parseDouble(stand.group(1)), 20);
    assertEquals(300_280_000, Double.parseDouble(stand.group(2)), 20);
  }

  @Test
  void aTaxiwayThatIsDrawnIntoAnExportIsJoined() throws IOException {
    Scenario scenario =
        Cad.airport()
            .line("STAND", 500, 200, 500, 280)
            .text("STAND", 500, 280, "1")
            .read()
            .imported()
            .scenario();
    Layout layout = scenario.layout();
    roundTrip(
        scenario.withLayout(
            layout.withGraph(
                layout.nodes().stream().map(node -> node.withPushbackMs(5000L)).toList(),
                layout.edges())),
        "dxf");
    String added = Cad.groups("2 ENTITIES 0 LINE 8 TAXIWAY 10 1000 20 0 11 1000 21 200");
    Result result =
        Result.of(
            Files.readString(folder.resolve("layout.dxf"))
                .replace("\r", "")
                .replace("2\nENTITIES\n", added));
    assertEquals(3, result.end("09").connections().size());
    assertEquals(List.of("1"), result.stands());
    assertEquals(5000, result.layout().node("1").pushbackMs());
  }

  @Test
  void aPlanAddsEachEdgesTraffic() throws IOException, SQLException {
    Flight flight = Flight.of("D1", FlightType.DEPARTURE, Place.stand("S1"), Place.runway("09"), 0);
    Flight neighbour =
        Flight.of("D2", FlightType.DEPARTURE, Place.stand("S2"), Place.runway("09"), 0);
    Flight third = Flight.of("D3", FlightType.DEPARTURE, Place.stand("S3"), Place.runway("09"), 0);
    Plan plan =
        RealAirportsTest.solve(
            Result.of(Result.fixture("faults/three.dat"))
                .imported()
                .scenario()
                .withFlights(List.of(flight, neighbour, third)));
    Documents.export(plan, List.of(folder.resolve("a.gpkg"), folder.resolve("a.dxf")));
    assertTrue(Files.readString(folder.resolve("a.dxf")).contains("3 movements, "));
    try (Connection database =
            new SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve("a.gpkg"));
        ResultSet sums =
            database
                .createStatement()
                .executeQuery(
                    "SELECT max(movements), sum(delay_s) FROM (SELECT * FROM TAXIWAY UNION ALL SELECT * FROM TAXILANE UNION ALL SELECT * FROM STAND_LEADIN)")) {
      assertEquals(3, sums.getInt(1));
      assertTrue(plan.totalDelayMs() > 0);
      assertEquals(plan.totalDelayMs() / 1000.0, sums.getDouble(2), 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "osm/EHAM.overpass.json, dxf",
    "aptdat/KATL.apt.dat, gpkg",
    "drawings/EGKK.shp.zip, dxf",
    "drawings/EGKK.shp.zip, gpkg",
    "gm/MANC_1day_1.0_GM.txt, dxf",
    "gm/pek1.txt, gpkg"
  })
  void aRealAirportKeepsItsTaxiTimes(String file, String extension) throws IOException {
    Scenario scenario =
        TrafficGenerator.generate(
            Documents.open(Shared.path("data/" + file)).scenario(),
            TrafficRequest.of(60, 2, 0.5, 1),
            Progress.NONE);
    List<PlannedFlight> before = RealAirportsTest.solve(scenario).flights();
    List<PlannedFlight> after =
        RealAirportsTest.solve(scenario.withLayout(roundTrip(scenario, extension).layout()))
            .flights();
    assertEquals(before.size(), after.size());
    for (int i = 0; i < before.size(); i++) {
      assertEquals(before.get(i).trajectory().endMs(), after.get(i).trajectory().endMs(), 100);
    }
  }
}
