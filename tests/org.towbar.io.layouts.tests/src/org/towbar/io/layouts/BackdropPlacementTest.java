package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.ImportOptions;
import org.towbar.io.layouts.backdrop.BackdropPlacement;
import org.towbar.model.Backdrop;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.SourceDrawing;

class BackdropPlacementTest {
  @TempDir Path folder;

  private Optional<Backdrop> withWorldFile(String numbers, Layout layout) throws IOException {
    Files.writeString(folder.resolve("photo.pgw"), numbers.replace(" ", "\r\n"));
    return BackdropPlacement.of(folder.resolve("photo.png"), 100, 100, layout);
  }

  @Test
  void aWorldFileMovesTurnsAndScalesOnALocalGrid() throws IOException {
    Layout layout = Cad.airport().read().layout();
    assertEquals(
        Optional.empty(), BackdropPlacement.of(folder.resolve("photo.png"), 100, 100, layout));
    Backdrop placed = withWorldFile("0 -2 -2 0 99 499", layout).orElseThrow();
    assertEquals(0, placed.topLeft().distanceTo(new Point(100, 500)), 1e-6);
    assertEquals(2, placed.metresPerPixel(), 1e-9);
    assertEquals(90, placed.rotationDegrees(), 1e-9);
  }

  @Test
  void aPictureInDegreesIsStretched() throws IOException {
    Scenario scenario = Sketch.airport().read().imported().scenario();
    Backdrop placed =
        withWorldFile("0,0001 0 0 -0,0001 8,00005 50,00995", scenario.layout()).orElseThrow();
    assertEquals(
        0, Sketch.back(scenario.layout(), placed.topLeft()).distanceTo(new Point(0, 1112.3)), 0.5);
    assertEquals(111.23 / 71.69, placed.stretch(), 0.001);
    MutationTest.assertSurvivesSaving(scenario.withLayout(scenario.layout().withBackdrop(placed)));
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 0 -1 900000 0, far from the layout",
    "1 0 0 1 0 0, mirrored",
    "1 0 0, six numbers"
  })
  void aPictureThatCannotBePlacedSaysWhy(String numbers, String cause) {
    String message =
        assertThrows(IOException.class, () -> withWorldFile(numbers, Cad.airport().read().layout()))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aGeoTiffLandsOnTheDrawingThatSharesItsCoordinates() throws IOException {
    Result result =
        Cad.airport()
            .inserted("10 400000 20 300000")
            .read(ImportOptions.NONE.with(ImportOptions.CRS, "EPSG:27700"));
    GeoTIFFTagSet geo = GeoTIFFTagSet.getInstance();
    TIFFDirectory tags =
        new TIFFDirectory(new TIFFTagSet[] {BaselineTIFFTagSet.getInstance(), geo}, null);
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE),
            TIFFTag.TIFF_DOUBLE,
            3,
            new double[] {5, 5, 0}));
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT),
            TIFFTag.TIFF_DOUBLE,
            6,
            new double[] {0, 0, 0, 400_000, 300_000, 0}));
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY),
            TIFFTag.TIFF_SHORT,
            8,
            new char[] {1, 1, 0, 1, 3072, 0, 1, 27_700}));
    Path file = folder.resolve("photo.tif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(
          new IIOImage(
              new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB), null, tags.getAsMetadata()));
    }
    Backdrop placed =
        BackdropPlacement.of(file, 20, 10, result.layout().withSource(SourceDrawing.NONE))
            .orElseThrow();
    assertEquals(0, placed.topLeft().distanceTo(result.end("09").threshold()), 0.1);
    assertEquals(5, placed.metresPerPixel(), 0.01);
  }
}
