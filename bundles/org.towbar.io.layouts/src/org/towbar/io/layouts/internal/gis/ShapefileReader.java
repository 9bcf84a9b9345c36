package org.towbar.io.layouts.internal.gis;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.entities.EntitySink;

/** Reads shapefiles, each as the layer of its name. */
public final class ShapefileReader {
  private static final int HEADER_BYTES = 100;
  private static final int FILE_CODE = 9994;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;
  private static final int BOX_BYTES = 32;
  private static final int LONGEST_TEXT_BYTES = 1 << 16;

  /** Opens a file of a folder or an archive. */
  public interface Opener {
    InputStream open(String name) throws IOException;
  }

  private final Input input;
  private final List<String> names;
  private final Opener opener;
  private final EntitySink sink;

  /** The names are of all the files in a folder or an archive. */
  public ShapefileReader(Input input, List<String> names, Opener opener, EntitySink sink) {
    this.input = input;
    this.names = names;
    this.opener = opener;
    this.sink = sink;
  }

  /** One shapefile holds one layer, so those beside it are read too. */
  public static void readFolder(Input input, EntitySink sink) throws IOException {
    Path file =
        input
            .file()
            .orElseThrow(
                () ->
                    input.error(
                        0,
                        "A shapefile is several files. Give its path, or a zip archive of them all"))
            .toAbsolutePath();
    List<String> names;
    try (Stream<Path> files = Files.list(file.getParent())) {
      names =
          files
              .map(one -> String.valueOf(one.getFileName()))
              .filter(name -> !name.startsWith("."))
              .sorted()
              .toList();
    }
    new ShapefileReader(input, names, name -> Files.newInputStream(file.resolveSibling(name)), sink)
        .readAll();
  }

  public void readAll() throws IOException {
    for (String name : names) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
        try {
          readLayer(name);
        } catch (EOFException
            | BufferUnderflowException
            | IndexOutOfBoundsException
            | IllegalArgumentException e) {
          throw input.error(0, "The shapefile " + name + " or its .dbf is broken or cut off", e);
        }
      }
    }
  }

  private void readLayer(String name) throws IOException {
    String stem = name.substring(0, name.length() - ".shp".length());
    String layer = stem.substring(stem.lastIndexOf('/') + 1);
    sink.useCrs(text(stem + ".prj"));
    Optional<String> table = find(stem + ".dbf");
    if (table.isEmpty()) {
      sink.warn(
          "no-attributes", "There is no " + layer + ".dbf, so that layer's shapes have no names");
    }
    try (InputStream shapes = new BufferedInputStream(opener.open(name));
        InputStream rows =
            table.isPresent() ? opener.open(table.get()) : InputStream.nullInputStream()) {
      ByteBuffer header = read(shapes, HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
      if (header.getInt(0) != FILE_CODE) {
        throw input.error(0, name + " is not a shapefile");
      }
      DbfTable attributes = table.isPresent() ? new DbfTable(rows, text(stem + ".cpg")) : null;
      // Lengths are counted in words of two bytes.
      for (long left = 2L * header.getInt(24) - HEADER_BYTES; left > 0; ) {
        ByteBuffer shape = read(shapes, 2 * read(shapes, 8).order(ByteOrder.BIG_ENDIAN).getInt(4));
        left -= 8 + shape.capacity();
        Optional<Map<String, String>> row =
            attributes == null ? Optional.of(Map.of()) : attributes.next();
        if (row.isPresent()) {
          add(shape, layer, row.get());
        }
      }
    }
  }

  private Optional<String> find(String name) {
    return names.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  private String text(String name) throws IOException {
    Optional<String> found = find(name);
    if (found.isEmpty()) {
      return "";
    }
    try (InputStream in = opener.open(found.get())) {
      byte[] bytes = in.readNBytes(LONGEST_TEXT_BYTES);
      return bytes.length == 0 ? "" : Input.of(name, bytes).head().strip();
    }
  }

  /** The next bytes, as little-endian numbers. */
  static ByteBuffer read(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void add(ByteBuffer shape, String layer, Map<String, String> attributes)
      throws BadInputException {
    int code = shape.getInt();
    // Types with heights or measures have 10 or 20 added, and keep those values after the points.
    int type = code == MULTIPATCH ? 0 : code % 10;
    if (type == POINT || type == MULTIPOINT) {
      for (Coordinate point :
          points(shape, type == POINT ? 1 : shape.position(4 + BOX_BYTES).getInt())) {
        sink.add(Entity.of(layer, EntityForm.POINT, List.of(point), attributes));
      }
    } else if (type == LINE) {
      for (List<Coordinate> part : parts(shape)) {
        sink.add(Entity.of(layer, EntityForm.LINE, part, attributes));
      }
    } else if (type == POLYGON) {
      List<List<List<Coordinate>>> polygons = new ArrayList<>();
      for (List<Coordinate> ring : parts(shape)) {
        if (polygons.isEmpty() || !Orientation.isCCW(ring.toArray(Coordinate[]::new))) {
          polygons.add(new ArrayList<>());
        }
        polygons.get(polygons.size() - 1).add(ring);
      }
      for (List<List<Coordinate>> rings : polygons) {
        sink.add(new Entity(layer, EntityForm.POLYGON, rings, attributes, 0));
      }
    }
  }

  private static List<List<Coordinate>> parts(ByteBuffer shape) {
    int partCount = shape.position(4 + BOX_BYTES).getInt();
    int pointCount = shape.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      starts.add(shape.getInt());
    }
    starts.add(pointCount);
    List<Coordinate> points = points(shape, pointCount);
    return IntStream.range(0, partCount)
        .mapToObj(i -> points.subList(starts.get(i), starts.get(i + 1)))
        .toList();
  }

  private static List<Coordinate> points(ByteBuffer shape, int count) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(new Coordinate(shape.getDouble(), shape.getDouble()));
    }
    return points;
  }
}
