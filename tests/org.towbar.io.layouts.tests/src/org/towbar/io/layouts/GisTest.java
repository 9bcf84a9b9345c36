package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.LayerRole;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.solver.Progress;
import org.towbar.testing.Shared;

class GisTest {
  /** The British grid as Esri writes it, with no code and no datum shift. */
  private static final String PRJ =
      """
      PROJCS["Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],
      PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]
      """;

  static final String KML =
      """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Stand study</name>
        <Folder><name>Runways</name><Placemark><name>09/27</name>
          <LineString><coordinates>8,50,0 8.03,50,0</coordinates></LineString></Placemark></Folder>
        <Folder><name>Taxiways</name><Folder><name>North</name><Placemark><name>Taxiway A</name><MultiGeometry>
          <LineString><coordinates>8, 50
            8,50.002 8.03,50.002</coordinates></LineString></MultiGeometry></Placemark></Folder></Folder>
        <Folder><name>Stands</name><Placemark><Point><coordinates>8.01,50.0027</coordinates></Point>
          <ExtendedData><Data name="ref"><value>7</value></Data></ExtendedData></Placemark></Folder>
        <Folder><name>Trees</name><Placemark><Point><coordinates>8.02,50.0027</coordinates></Point></Placemark></Folder>
        </Document></kml>
        """;

  @TempDir Path folder;

  /**
   * Writes a shapefile of one line, with one attribute. The line is in metres from 400 km, 300 km.
   */
  private void shapefile(String layer, String name, double... xy) throws IOException {
    int content = 48 + 8 * xy.length;
    ByteBuffer shp =
        ByteBuffer.allocate(108 + content)
            .putInt(9994)
            .putInt(24, (108 + content) / 2)
            .putInt(104, content / 2);
    shp.order(ByteOrder.LITTLE_ENDIAN)
        .putInt(108, 3)
        .position(144)
        .putInt(1)
        .putInt(xy.length / 2)
        .putInt(0);
    for (int i = 0; i < xy.length; i++) {
      shp.putDouble(xy[i] + (i % 2 == 0 ? 400_000 : 300_000));
    }
    ByteBuffer dbf =
        ByteBuffer.allocate(65 + 11)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(4, 1)
            .putShort(8, (short) 65)
            .putShort(10, (short) 11);
    dbf.put(32, "BEZEICHN\0\0\0C".getBytes(StandardCharsets.US_ASCII))
        .put(48, (byte) 10)
        .put(64, "\r %-10s".formatted(name).getBytes(StandardCharsets.ISO_8859_1));
    Files.write(folder.resolve(layer + ".shp"), shp.array());
    Files.write(folder.resolve(layer + ".DBF"), dbf.array());
    Files.writeString(folder.resolve(layer + ".prj"), PRJ);
  }

  private Path shapefiles() throws IOException {
    shapefile("runways", "09/27", 0, 0, 2000, 0);
    shapefile("taxiways", "A", 0, 0, 0, 200, 2000, 200, 2000, 0);
    shapefile("stands", "Ö1", 500, 200, 500, 280);
    return folder.resolve("taxiways.shp");
  }

  private byte[] zipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        zip.putNextEntry(new ZipEntry("airport/" + file.getFileName()));
        Files.copy(file, zip);
        zip.putNextEntry(new ZipEntry("__MACOSX/airport/._" + file.getFileName()));
      }
    }
    return bytes.toByteArray();
  }

  private static Result open(Input input) throws BadInputException {
    return new Result(Documents.open(input, ImportOptions.NONE, Progress.NONE));
  }

  @Test
  void shapefilesAreReadLooseOrZipped() throws IOException {
    Result result = open(Input.of(shapefiles()));
    assertEquals(List.of("Ö1"), result.stands());
    assertEquals(1, result.routable());
    assertEquals(result.layout(), open(Input.of("airport.zip", zipped())).layout());
    // As PROJ places 400 km, 300 km. Without the datum's shift it would be 100 m off.
    Point expected =
        result.layout().origin().orElseThrow().project(new GeoPoint(52.597792, -2.001433));
    assertEquals(0, result.end("09").threshold().distanceTo(expected), 3);
  }

  @Test
  void aCutOffFileIsRefused() throws IOException {
    Path file = shapefiles();
    byte[] zip = zipped();
    Documents.saveOrExport(open(Input.of(file)).imported().scenario(), folder.resolve("a.gpkg"));
    byte[] geoPackage = Files.readAllBytes(folder.resolve("a.gpkg"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 170));
    for (Input input :
        List.of(
            Input.of(file),
            Input.of("a.zip", Arrays.copyOf(zip, zip.length / 2)),
            Input.of("a.gpkg", Arrays.copyOf(geoPackage, geoPackage.length / 2)))) {
      String reason = assertThrows(BadInputException.class, () -> open(input)).reason();
      assertTrue(reason.contains("cut off"), reason);
    }
  }

  @Test
  void kmlFoldersAreLayersAlsoInAKmz() throws IOException {
    Result result = Result.of(KML);
    assertEquals(List.of("7"), result.stands());
    assertEquals(1, result.routable());
    assertFalse(result.named("A").isEmpty());
    Files.writeString(folder.resolve("doc.kml"), KML);
    assertEquals(result.layout(), open(Input.of("a.kmz", zipped())).layout());
    Result.assertRefused(KML.substring(0, KML.indexOf("<Folder><name>Trees")), "", 9, "cut off");
  }

  @Test
  void geoJsonTakesItsLayersFromWhicheverPropertyTellsThem() throws IOException {
    String text =
        Sketch.airport()
            .add("parking_position ref=5", 500, 200, 500, 280)
            .text(Sketch.Format.GEOJSON)
            .replace("aeroway", "sort");
    assertEquals(List.of("5"), Result.of(text).stands());
    String coded =
        text.replace("\"taxiway\"", "\"K1\"")
            .replace("\"runway\"", "\"K2\"")
            .replace("\"ref\"", "\"xyz\"");
    ImportOptions options =
        ImportOptions.NONE
            .withLayer("K1", LayerRole.TAXIWAY)
            .withLayer("K2", LayerRole.RUNWAY)
            .with(ImportOptions.NAME_FIELD, "XYZ");
    assertEquals(
        Result.of(text).layout(),
        Documents.open(Input.ofText("map", coded), options, Progress.NONE).scenario().layout());
  }

  @ParameterizedTest
  @ValueSource(strings = {"EGKK.dxf", "EGKK.gpkg", "EGKK.kml", "EGKK.shp.zip"})
  void gatwicksDrawingsGiveTheStandsOfItsMap(String file) throws IOException {
    Layout map = Documents.open(Shared.path("data/osm/EGKK.geojson")).scenario().layout();
    ImportOptions options =
        ImportOptions.NONE.with(ImportOptions.CRS, file.endsWith("dxf") ? "EPSG:27700" : "");
    Result result =
        new Result(
            Documents.open(Input.of(Shared.path("data/drawings/" + file)), options, Progress.NONE));
    assertEquals(map.stands().stream().map(Node::id).sorted().toList(), result.stands());
    assertEquals(map.stands().size(), result.routable());
    for (Node stand : result.layout().stands()) {
      Point there =
          map.origin()
              .orElseThrow()
              .project(result.layout().origin().orElseThrow().unproject(stand.position()));
      assertEquals(0, there.distanceTo(map.node(stand.id()).position()), 10, stand.id());
    }
  }
}
