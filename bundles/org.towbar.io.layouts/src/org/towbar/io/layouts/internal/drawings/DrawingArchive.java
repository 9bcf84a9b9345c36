package org.towbar.io.layouts.internal.drawings;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.entities.EntitySink;
import org.towbar.io.layouts.internal.gis.LocalFile;
import org.towbar.io.layouts.internal.gis.ShapefileReader;

/** Reads all the drawings in a zip archive as one. */
final class DrawingArchive {
  private static final Pattern DRAWING =
      Pattern.compile("(?is).*\\.(shp|kml|dxf|dwg|gpkg|geojson)");
  private static final int LARGEST_BYTES = 128 << 20;
  private static final int ENTRIES_LOOKED_AT = 200;

  /** The encoding of names that are not marked as UTF-8. */
  private static final Charset OLD_NAMES = Charset.forName("IBM437");

  private DrawingArchive() {}

  /** A workbook is a zip archive too, and must be left to others. */
  static boolean holdsDrawing(Input input) {
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(input.stream()), OLD_NAMES)) {
      for (int i = 0; i < ENTRIES_LOOKED_AT; i++) {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || entry.getName().matches("(?s)xl/.*|\\[Content_Types].xml|mimetype")) {
          return false;
        }
        if (entry.getName().matches("(?is).*\\.(dbf|prj|cpg|shx)")
            || DRAWING.matcher(entry.getName()).matches()) {
          return true;
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException e) {
      // Reading it gives the message that it is broken.
      return input.name().matches("(?is).*\\.(zip|kmz)");
    }
  }

  static void read(Input input, EntitySink sink) throws IOException {
    try (LocalFile file = LocalFile.of(input);
        ZipFile zip = new ZipFile(file.path().toFile(), OLD_NAMES)) {
      // A Mac adds a hidden twin of each file, which holds none of its content.
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("(?s)(.*/)?(\\.[^./]|__MACOSX).*"))
              .sorted()
              .toList();
      if (names.stream().noneMatch(DRAWING.asMatchPredicate())) {
        throw input.error(0, "The archive holds parts of a shapefile, but no .shp");
      }
      ShapefileReader.Opener opener = name -> new ByteArrayInputStream(content(input, zip, name));
      new ShapefileReader(input, names, opener, sink).readAll();
      for (String name : names) {
        if (DRAWING.matcher(name).matches() && !name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
          Input inner = Input.of(input.name() + "/" + name, content(input, zip, name));
          sink.useCrs("");
          DrawingFormat.of(inner)
              .filter(format -> format != DrawingFormat.ZIP)
              .orElse(DrawingFormat.GEOJSON)
              .read(inner, sink);
        }
      }
    } catch (ZipException | EOFException e) {
      throw input.error(0, "The zip archive is broken or cut off", e);
    }
  }

  private static byte[] content(Input input, ZipFile zip, String name) throws IOException {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
      if (bytes.length > LARGEST_BYTES) {
        throw input.error(0, name + " is larger than 128 MB; unpack the archive first");
      }
      return bytes;
    }
  }
}
