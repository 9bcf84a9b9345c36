package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.analysis.HeatScale;
import org.towbar.analysis.compare.Comparisons;
import org.towbar.io.Documents;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.plugins.Services;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.solver.Solver;
import org.towbar.testing.Shared;
import org.w3c.dom.Document;

/**
 * Exports a plan, full of awkward names, in which the second flight is held 165 s for the first.
 */
class ExportsTest {
  private static final String FORMULA = "=SUM(1,2)";
  private static final String TAG = "<b>\"Å&\u0001</b>";
  private static final long READY_MS = Clock.toMs(LocalDateTime.of(2026, 6, 1, 7, 0));

  @TempDir Path folder;

  private static Scenario scenario(GeoPoint origin, long readyMs) {
    Layout layout =
        new Layout(
            List.of(
                Node.of("a", NodeKind.STAND, "@A", new Point(0, 40)),
                Node.of("b", NodeKind.STAND, TAG, new Point(80, 40)),
                Node.of("1", NodeKind.JUNCTION, "", new Point(0, 0)),
                Node.of("2", NodeKind.JUNCTION, "", new Point(80, 0)),
                Node.of("r", NodeKind.RUNWAY, "09", new Point(160, 0))),
            List.of(
                Edge.of("a", "a", "1", EdgeKind.LEAD_IN),
                Edge.of("b", "b", "2", EdgeKind.LEAD_IN),
                Edge.of("1", "1", "2", EdgeKind.TAXIWAY),
                Edge.of("2", "2", "r", EdgeKind.TAXIWAY)),
            List.of(),
            origin,
            null);
    List<Flight> flights =
        List.of(
            Flight.of(FORMULA, FlightType.DEPARTURE, Place.node("a"), Place.node("r"), readyMs),
            Flight.of(
                TAG, FlightType.DEPARTURE, Place.node("b"), Place.node("r"), readyMs + 60_000),
            Flight.of("lost", FlightType.DEPARTURE, Place.stand("<b>"), Place.node("r"), readyMs));
    return Scenario.of(TAG, layout, flights).withCredit("© <b>Somebody</b>");
  }

  private static Plan plan(Scenario scenario) {
    return Planner.plan(
        scenario,
        Services.all(Solver.class).stream()
            .filter(solver -> solver.id().equals("qpptw"))
            .findFirst()
            .orElseThrow(),
        Progress.NONE);
  }

  private Path export(Scenario scenario, String extension) throws IOException {
    Path file = folder.resolve("plan." + extension);
    Documents.export(plan(scenario), file);
    return file;
  }

  private Path export(String extension) throws IOException {
    return export(scenario(new GeoPoint(60, 18), READY_MS), extension);
  }

  private static String comparisonReport(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ComparisonReport.write(
        Comparisons.run(scenario, Services.all(Solver.class), Progress.NONE), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void csvHasARowPerFlightAndNoFormula() throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = format.parse(new StringReader(Files.readString(export("csv"))))) {
      List<CSVRecord> rows = parser.getRecords();
      assertEquals(
          List.of("'" + FORMULA, TAG, "lost"),
          rows.stream().map(row -> row.get("flight")).toList());
      assertEquals("'@A", rows.get(0).get("stand"));
      assertEquals(
          List.of(
              "2026-06-01 07:01:00",
              "2026-06-01 07:03:45",
              "2026-06-01 07:07:20",
              "165",
              "165",
              "0",
              "Unable to push",
              "'" + FORMULA),
          Stream.of(
                  "ready",
                  "tsat",
                  "at_destination",
                  "delay_s",
                  "hold_s",
                  "wait_s",
                  "cause",
                  "caused_by")
              .map(rows.get(1)::get)
              .toList());
      assertTrue(rows.get(2).get("warnings").startsWith("No route: "));
    }
  }

  @Test
  void aWorkbookHasTextNumbersAndRealTimes() throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(export("xlsx").toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      assertEquals(4, rows.size());
      assertEquals(CellType.STRING, rows.get(1).getCell(0).getType());
      assertEquals(FORMULA, rows.get(1).getCellText(0));
      assertEquals(LocalDateTime.of(2026, 6, 1, 7, 3, 45), rows.get(2).getCell(6).asDate());
      assertEquals(165, rows.get(2).getCell(11).asNumber().intValueExact());
      assertEquals(2, book.findSheet("Causes").orElseThrow().read().size());
      assertEquals(
          "© <b>Somebody</b>", book.findSheet("About").orElseThrow().read().get(2).getCellText(1));
    }
  }

  @Test
  void aWorkbookAndAReportHaveTheEntriesAndTheirOccupancy() throws IOException {
    Scenario plain = scenario(null, READY_MS);
    List<Edge> edges = new ArrayList<>(plain.layout().edges());
    edges.set(3, edges.get(3).toBuilder().name("=B<b>").build());
    Scenario scenario =
        plain
            .withLayout(plain.layout().withGraph(plain.layout().nodes(), edges))
            .withFlights(plain.flights().subList(0, 1))
            .withSettings(plain.settings().with(Rule.RUNWAY_MODEL.setting(), Rule.Switch.ON));

    try (ReadableWorkbook book = new ReadableWorkbook(export(scenario, "xlsx").toFile())) {
      assertEquals(
          List.of("Flights", "Causes", "About", "Runway occupancy", "Exits and entries"),
          book.getSheets().map(sheet -> sheet.getName()).toList());
      Row entry = book.findSheet("Exits and entries").orElseThrow().read().get(1);
      assertEquals(CellType.STRING, entry.getCell(2).getType());
      assertEquals("=B<b>", entry.getCellText(2));
      assertEquals(100, entry.getCell(5).asNumber().intValueExact());
      // Ten seconds on the last edge, and forty for the take-off.
      Row end = book.findSheet("Runway occupancy").orElseThrow().read().get(1);
      assertEquals(50, end.getCell(3).asNumber().intValueExact());
    }
    String html = Files.readString(export(scenario, "html"));
    String section = html.substring(html.indexOf("Exits and entries"));
    assertTrue(section.contains("=B&lt;b&gt;") && !html.contains("=B<b>"));
    assertTrue(section.contains("Mean occupancy"));
  }

  @Test
  void aLongWorkbookWithoutDatesHasTimesOfDay() throws IOException {
    List<Flight> flights =
        IntStream.range(0, 2500)
            .mapToObj(
                i ->
                    Flight.of(
                        "F" + i,
                        FlightType.DEPARTURE,
                        Place.node("a"),
                        Place.node("r"),
                        i * Clock.DAY_MS / 100))
            .toList();
    try (ReadableWorkbook book =
        new ReadableWorkbook(export(scenario(null, 0).withFlights(flights), "xlsx").toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      assertEquals(2501, rows.size());
      assertEquals(0.25, rows.get(26).getCell(5).asNumber().doubleValue());
    }
  }

  @Test
  void theSvgIsWellFormedAndKeepsNamesAsText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(export("svg").toFile());
    assertEquals(0, svg.getElementsByTagName("b").getLength());
    String text = svg.getDocumentElement().getTextContent();
    assertTrue(text.contains("165 s on the lead-in of stand <b>\"Å&"), text);
    assertTrue(text.contains("© <b>Somebody</b>"));
  }

  @Test
  void thePngShowsTheWaiting() throws IOException {
    BufferedImage image = ImageIO.read(export("png").toFile());
    int hottest = HeatScale.upTo(165_000).rgb(4);
    int[] upperHalf =
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
    assertTrue(Arrays.stream(upperHalf).filter(rgb -> (rgb & 0xffffff) == hottest).count() > 1000);
  }

  @Test
  void geoJsonHasLongitudeFirst() throws IOException {
    String json = Files.readString(export("geojson"));
    assertTrue(
        json.contains(
            "\"coordinates\":[[18.0000000,60.0003590],[18.0000000,60.0000000],[18.0014337,60.0000000],[18.0028674,60.0000000]]"),
        json);
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      assertEquals(JsonToken.END_OBJECT, parser.skipChildren().currentToken());
    }
  }

  @Test
  void geoJsonIsCutAtTheAntimeridian() throws IOException {
    String json = Files.readString(export(scenario(new GeoPoint(60, 179.999), 0), "geojson"));
    assertTrue(json.contains("MultiLineString"), json);
    assertTrue(json.contains("[180.0000000,60.0000000]],[[-180.0000000,60.0000000],"), json);
  }

  @Test
  void geoJsonNeedsAnOrigin() {
    IOException refusal =
        assertThrows(IOException.class, () -> export(scenario(null, 0), "geojson"));
    assertTrue(refusal.getMessage().contains("no geographic origin"), refusal.getMessage());
    assertFalse(Files.exists(folder.resolve("plan.geojson")));
  }

  @Test
  void reportsKeepNamesAsTextAndNeedNoOtherFile() throws IOException {
    for (String html :
        List.of(Files.readString(export("html")), comparisonReport(scenario(null, 0)))) {
      assertTrue(html.contains("<h1>&lt;b&gt;&quot;Å&amp;"));
      assertTrue(html.contains("© &lt;b&gt;Somebody"));
      assertTrue(html.contains("There is no stand &lt;b&gt;"));
      assertFalse(html.matches("(?s).*(<b>\"|<b>Somebody|<script|src=|href=(?!\"#)|url\\(|NaN).*"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "csv", "xlsx", "svg", "png"})
  void anEmptyScenarioExports(String extension) throws IOException {
    assertTrue(Files.size(export(Scenario.of("", Layout.EMPTY, List.of()), extension)) > 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "neighbours|Held 185 s on stand A2: flight 1 was due to pass behind it.",
        "bypass|Took a detour of 20 s: flight 1 was pushing back from stand A2."
      })
  void theReportNamesTheCause(String name, String sentence) throws IOException {
    assertTrue(
        comparisonReport(Documents.open(Shared.path("cases/" + name + "_GM.txt")).scenario())
            .contains(sentence));
  }
}
