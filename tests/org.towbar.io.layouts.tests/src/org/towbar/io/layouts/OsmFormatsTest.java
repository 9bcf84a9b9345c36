package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.model.Area;

class OsmFormatsTest {
  private static final String END = "\n]}\n";

  static Sketch sample() {
    return Sketch.airport()
        .add("parking_position ref=1", 500, 200, 500, 270)
        .add("parking_position ref=Ö2", 700, 260)
        .add("taxiway ref=B oneway=-1", 500, 200, 700, 100, 1000, 202)
        .add("gate ref=9", 1600, 280)
        .add("holding_position", 0, 90)
        .add("apron", 400, 220, 900, 220, 900, 300, 400, 220);
  }

  private static String overpassWith(String elements) {
    return sample()
        .text(Sketch.Format.OVERPASS_NODES)
        .replace(END, ",\n" + elements.replace('\'', '"') + END);
  }

  @ParameterizedTest
  @EnumSource(Sketch.Format.class)
  void everyFormatGivesTheSameScenario(Sketch.Format format) {
    Result result = Result.of(sample().text(format));
    assertEquals(3, result.routable());
    assertEquals(sample().read().imported().scenario(), result.imported().scenario());
    assertTrue(result.imported().scenario().credit().contains("OpenStreetMap contributors"));
  }

  @ParameterizedTest
  @EnumSource(Sketch.Format.class)
  void cutOffFileIsRefusedAtItsLastLine(Sketch.Format format) {
    String text = sample().text(format);
    String part = text.substring(0, text.length() / 2);
    Result.assertRefused(part, "", (int) part.lines().count(), "cut off");
  }

  @Test
  void multipolygonIsJoinedFromWaysInAnyDirection() {
    Result result =
        Result.of(
            overpassWith(
                """
                {'type':'relation','id':1,'tags':{'type':'multipolygon','aeroway':'terminal','name':'T'},
                 'members':[{'type':'way','ref':1,'role':'outer'},{'type':'way','ref':2,'role':'outer'}]},
                {'type':'way','id':1,'nodes':[901,902,903]}, {'type':'way','id':2,'nodes':[901,904,903]},
                {'type':'node','id':901,'lat':50.004,'lon':8.001}, {'type':'node','id':902,'lat':50.004,'lon':8.002},
                {'type':'node','id':903,'lat':50.005,'lon':8.002}, {'type':'node','id':904,'lat':50.005,'lon':8.001}"""));
    Area terminal = result.layout().areas().get(1);
    assertEquals("T", terminal.name());
    assertEquals(4, terminal.outline().size());
  }

  @Test
  void wayIsBrokenWhereANodeIsMissing() {
    Result result =
        Result.of(
            overpassWith(
                "{'type':'way','id':1,'nodes':[1,4,999,2],'tags':{'aeroway':'taxiway','ref':'X'}}"));
    assertEquals(Math.hypot(500, 200), result.metres(result.named("X")), 1);
    assertEquals(1, result.skipped("parts of ways whose nodes are missing"));
  }

  @Test
  void centreOfAWayServesForAStandButNotForATaxiway() {
    String way =
        "{'type':'way','id':1,'center':{'lat':50.0024,'lon':8.018},'tags':{'aeroway':'%s','ref':'C'}}";
    assertTrue(Result.of(overpassWith(way.formatted("parking_position"))).stands().contains("C"));
    Result.assertRefused(
        ("{'elements':[" + way.formatted("taxiway") + "]}").replace('\'', '"'), "", 0, "out geom");
  }

  @Test
  void largeExtractIsReadInPassesWithTheSameResult() {
    String text = sample().text(Sketch.Format.XML);
    String padded =
        text.replace(
            "</osm>", ("<!--" + " ".repeat(1 << 10) + "-->\n").repeat(48 << 10) + "</osm>");
    assertEquals(sample().read().layout(), Result.of(padded).layout());
  }

  @Test
  void failedOverpassQueryIsRefused() {
    String text =
        sample()
            .text(Sketch.Format.OVERPASS_NODES)
            .replace(END, "],\"remark\":\"runtime error: timed out\"}");
    Result.assertRefused(text, "", 0, "timed out");
  }

  @Test
  void oneOfSeveralAirportsMustBeChosen() {
    String text =
        sample()
            .add("aerodrome icao=XAAA", 1000, 100)
            .add("aerodrome icao=XBBB name=Other", 20_000, 100)
            .add("runway ref=08/26", 19_000, 0, 21_000, 0)
            .add("taxiway", 19_000, 0, 19_000, 300)
            .add("parking_position ref=Z", 19_060, 250)
            .text(Sketch.Format.XML);
    Result.assertRefused(text, "", 0, "XBBB Other");
    assertEquals(List.of("Z"), Result.of(text, "xbbb").stands());
    assertEquals(3, Result.of(text, "XAAA").stands().size());
  }

  @Test
  void neighboursAreToldApartByTheirOutlines() {
    String text =
        sample()
            .add("aerodrome icao=XAAA", -99, -99, 2099, -99, 2099, 400, -99, 400, -99, -99)
            .add("aerodrome icao=XBBB", -99, 500, 2099, 500, 2099, 1200, -99, 1200, -99, 500)
            .add("runway ref=08/26", 0, 1100, 2000, 1100)
            .add("taxiway", 0, 1100, 0, 510)
            .add("parking_position ref=Z", 60, 520)
            .text(Sketch.Format.GEOJSON);
    assertEquals(List.of("Z"), Result.of(text, "XBBB").stands());
  }

  @Test
  void mapWithoutTaxiwaysSaysSo() {
    Result.assertRefused(
        new Sketch().add("runway", 0, 0, 900, 0).text(Sketch.Format.XML), "", 0, "no taxi network");
  }

  @Test
  void projectedCoordinatesAreRefusedWithTheirLine() {
    String text =
        sample().text(Sketch.Format.GEOJSON).replaceFirst("\\[8\\.0+,50\\.0+]", "[428000,5539000]");
    Result.assertRefused(text, "", 2, "WGS 84");
  }

  @Test
  void externalEntityIsNotRead(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "<note/>");
    String text =
        sample()
            .text(Sketch.Format.XML)
            .replace(
                "<osm version='0.6'>",
                "<!DOCTYPE osm [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><osm>&x;");
    Result.assertRefused(text, "", 2, "XML is broken");
  }

  @Test
  void accentsAreComposedAndUnknownElementsRefused() {
    String text = sample().text(Sketch.Format.OVERPASS_NODES);
    assertEquals(Result.of(text).stands(), Result.of(text.replace("Ö", "O\u0308")).stands());
    Result.assertRefused(text.replaceFirst("way", "wya"), "", 2, "wya");
  }

  @Test
  void airportBeyondTheLimitsIsRefused() {
    Sketch map = Sketch.airport();
    for (int y = 0; y < 500; y++) {
      map.add("runway", 0, -y, 2000, -y);
    }
    Result.assertRefused(map.text(Sketch.Format.XML), "", 0, "limit is 500");
  }

  @Test
  void deepNestingIsRefused() {
    Result.assertRefused("{\"features\":[" + "[".repeat(10_000), "", 1, "allowed (64)");
    Result.assertRefused("<osm>" + "<a>".repeat(10_000), "", 1, "nested");
  }

  @Test
  void nodeInTwoPlacesIsRefused() {
    Result.assertRefused(
        "<osm>\n<node id='7' lat='50' lon='8'/>\n<node id='7' lat='50.1' lon='8'/>\n</osm>",
        "",
        3,
        "node id 7 is repeated");
    String node = "{\"type\":\"node\",\"id\":7,\"lon\":8,\"lat\":%s}";
    Result.assertRefused(
        "{\"elements\":[\n" + node.formatted("50") + ",\n" + node.formatted("50.1") + "]}",
        "",
        3,
        "node id 7 is repeated");
  }
}
