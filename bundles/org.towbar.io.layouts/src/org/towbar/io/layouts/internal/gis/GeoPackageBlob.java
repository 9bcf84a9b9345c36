package org.towbar.io.layouts.internal.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.layouts.internal.entities.CurvePoints;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;

/**
 * A geometry as a GeoPackage holds it: a header and then well-known binary. JTS's reader is not
 * used because it lacks the curves that a layer converted from CAD has.
 */
final class GeoPackageBlob {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_SURFACE = 12;
  private static final int HEADER_BYTES = 8;
  private static final int DEEPEST = 16;
  private static final List<Integer> BOX_BYTES = List.of(0, 32, 48, 48, 64);

  private final ByteBuffer bytes;
  private final String layer;
  private final Map<String, String> attributes;

  private GeoPackageBlob(ByteBuffer bytes, String layer, Map<String, String> attributes) {
    this.bytes = bytes;
    this.layer = layer;
    this.attributes = attributes;
  }

  /** Writes a point, a line, or a polygon's closed outline. */
  static byte[] of(EntityForm form, List<Coordinate> points, int srsId) {
    ByteBuffer out =
        ByteBuffer.allocate(HEADER_BYTES + 13 + 16 * points.size()).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {'G', 'P', 0, 1}).putInt(srsId).put((byte) 1);
    switch (form) {
      case LINE -> out.putInt(LINE).putInt(points.size());
      case POLYGON -> out.putInt(POLYGON).putInt(1).putInt(points.size());
      default -> out.putInt(POINT);
    }
    points.forEach(point -> out.putDouble(point.x).putDouble(point.y));
    return Arrays.copyOf(out.array(), out.position());
  }

  static List<Entity> read(byte[] blob, String layer, Map<String, String> attributes) {
    ByteBuffer bytes = ByteBuffer.wrap(blob);
    bytes.position(HEADER_BYTES + BOX_BYTES.get(bytes.get(3) >> 1 & 7));
    return new GeoPackageBlob(bytes, layer, attributes).geometry(0);
  }

  private List<Entity> geometry(int depth) {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // Heights add 1000 to the code, measures 2000, and both 3000.
    int type = code % 1000;
    int extras = (code / 1000 + 1) / 2;
    if (type < POINT || type > MULTI_SURFACE || depth > DEEPEST) {
      return List.of();
    }
    if (type == POINT || type == LINE) {
      return List.of(
          Entity.of(
              layer,
              type == POINT ? EntityForm.POINT : EntityForm.LINE,
              points(type == POINT ? 1 : bytes.getInt(), extras),
              attributes));
    }
    if (type == ARCS) {
      return List.of(
          Entity.of(layer, EntityForm.LINE, arcs(points(bytes.getInt(), extras)), attributes));
    }
    List<Entity> members = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      members.addAll(
          type == POLYGON
              ? List.of(
                  Entity.of(layer, EntityForm.LINE, points(bytes.getInt(), extras), attributes))
              : geometry(depth + 1));
    }
    List<List<Coordinate>> parts = members.stream().map(Entity::points).toList();
    return switch (parts.isEmpty() ? 0 : type) {
      case POLYGON, CURVE_POLYGON ->
          List.of(new Entity(layer, EntityForm.POLYGON, parts, attributes, 0));
      case COMPOUND_CURVE ->
          List.of(
              Entity.of(
                  layer,
                  EntityForm.LINE,
                  parts.stream().flatMap(List::stream).toList(),
                  attributes));
      default -> members;
    };
  }

  private static List<Coordinate> arcs(List<Coordinate> given) {
    List<Coordinate> points = new ArrayList<>(given.subList(0, Math.min(1, given.size())));
    for (int i = 2; i < given.size(); i += 2) {
      CurvePoints.arcTo(points, given.get(i - 1), given.get(i));
    }
    return points;
  }

  private List<Coordinate> points(int count, int extras) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(new Coordinate(bytes.getDouble(), bytes.getDouble()));
      bytes.position(bytes.position() + extras * Double.BYTES);
    }
    return points;
  }
}
