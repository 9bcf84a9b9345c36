package org.towbar.io.layouts.internal.drawings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.dxf.DxfReader;
import org.towbar.io.layouts.internal.entities.EntitySink;
import org.towbar.io.layouts.internal.gis.GeoJsonReader;
import org.towbar.io.layouts.internal.gis.GeoPackageReader;
import org.towbar.io.layouts.internal.gis.KmlReader;
import org.towbar.io.layouts.internal.gis.ShapefileReader;

/** The formats of CAD and GIS, told apart by their content. */
enum DrawingFormat {
  DXF,
  DWG,
  SHAPEFILE,
  GEOPACKAGE,
  KML,
  GEOJSON,
  /** An archive of shapefiles, a KMZ, or any other drawing in an archive. */
  ZIP;

  private static final Pattern DXF_START =
      Pattern.compile("\\s*+(?:999\\h*\\n.*\\n\\s*)*+0\\h*\\n\\h*(?i:SECTION)");
  private static final Pattern KML_ROOT = Pattern.compile("<(\\w+:)?kml[\\s>]");

  /** GeoJSON is not among these, as its own importer looks for OpenStreetMap's tags first. */
  static Optional<DrawingFormat> of(Input input) throws IOException {
    String start;
    try (InputStream in = input.stream()) {
      start = new String(in.readNBytes(32), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("AutoCAD Binary DXF") || DXF_START.matcher(input.head()).lookingAt()) {
      return Optional.of(DXF);
    } else if (start.matches("(?s)AC10\\d\\d\\x00.*")) {
      return Optional.of(DWG);
    } else if (start.startsWith("\0\0'\n")) {
      return Optional.of(SHAPEFILE);
    } else if (start.startsWith("SQLite format 3")) {
      return Optional.of(GEOPACKAGE);
    } else if (start.startsWith("PK\3\4") && DrawingArchive.holdsDrawing(input)) {
      return Optional.of(ZIP);
    }
    boolean kml =
        input.head().stripLeading().startsWith("<") && KML_ROOT.matcher(input.head()).find();
    return kml ? Optional.of(KML) : Optional.empty();
  }

  void read(Input input, EntitySink sink) throws IOException {
    switch (this) {
      case DXF -> DxfReader.read(input, sink);
      case SHAPEFILE -> ShapefileReader.readFolder(input, sink);
      case GEOPACKAGE -> GeoPackageReader.read(input, sink);
      case KML -> KmlReader.read(input, sink);
      case GEOJSON -> GeoJsonReader.read(input, sink);
      case ZIP -> DrawingArchive.read(input, sink);
      case DWG ->
          throw input.error(
              0,
              "This is a DWG file, which Towbar cannot read. Save it as DXF: in AutoCAD or BricsCAD with SAVEAS or DXFOUT, or with the free ODA File Converter");
    }
  }

  /** What to call the airport. One shapefile is only a layer, so its folder's name says more. */
  String name(Input input) {
    return input
        .file()
        .filter(file -> this == SHAPEFILE)
        .map(file -> file.toAbsolutePath().normalize().getParent())
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse(input.baseName());
  }
}
