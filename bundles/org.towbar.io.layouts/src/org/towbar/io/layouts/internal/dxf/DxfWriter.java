package org.towbar.io.layouts.internal.dxf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;

/**
 * Writes entities as release 12, which every CAD program reads. Attributes become extended data.
 */
public final class DxfWriter {
  /** The height of text. */
  public static final double TEXT_METRES = 3;

  private static final String APPLICATION = "TOWBAR";

  /** A string of extended data holds 255 bytes, some of which the key takes. */
  private static final int LONGEST_VALUE = 220;

  private final Writer out;
  private final double metresPerUnit;

  private DxfWriter(Writer out, double metresPerUnit) {
    this.out = out;
    this.metresPerUnit = metresPerUnit;
  }

  public static void write(List<Entity> entities, double metresPerUnit, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    DxfWriter dxf = new DxfWriter(out, metresPerUnit);
    dxf.header(entities);
    dxf.tables(entities.stream().map(Entity::layer).distinct().toList());
    dxf.groups(0, "SECTION", 2, "ENTITIES");
    for (Entity entity : entities) {
      dxf.entity(entity);
    }
    dxf.groups(0, "ENDSEC", 0, "EOF");
    out.flush();
  }

  private void header(List<Entity> entities) throws IOException {
    Envelope box = new Envelope();
    entities.forEach(entity -> entity.points().forEach(box::expandToInclude));
    groups(
        0,
        "SECTION",
        2,
        "HEADER",
        9,
        "$ACADVER",
        1,
        "AC1009",
        9,
        "$INSUNITS",
        70,
        DxfUnits.code(metresPerUnit));
    groups(9, "$EXTMIN", 10, box.getMinX(), 20, box.getMinY(), 30, 0.0);
    groups(9, "$EXTMAX", 10, box.getMaxX(), 20, box.getMaxY(), 30, 0.0, 0, "ENDSEC");
  }

  private void tables(List<String> layers) throws IOException {
    groups(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
    groups(
        0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
    groups(0, "TABLE", 2, "LAYER", 70, layers.size());
    for (int i = 0; i < layers.size(); i++) {
      // The first seven colours are the plain ones.
      groups(0, "LAYER", 2, layers.get(i), 70, 0, 62, 1 + i % 7, 6, "CONTINUOUS");
    }
    groups(
        0,
        "ENDTAB",
        0,
        "TABLE",
        2,
        "APPID",
        70,
        1,
        0,
        "APPID",
        2,
        APPLICATION,
        70,
        0,
        0,
        "ENDTAB",
        0,
        "ENDSEC");
  }

  private void entity(Entity entity) throws IOException {
    List<Coordinate> points = entity.points();
    if (entity.form() == EntityForm.TEXT) {
      start("TEXT", entity, points.get(0));
      groups(
          40, TEXT_METRES / metresPerUnit, 1, DxfText.encode(entity.attributes().get(Entity.TEXT)));
    } else if (entity.form() == EntityForm.POINT) {
      start("POINT", entity, points.get(0));
      extendedData(entity);
    } else {
      int closed = entity.form() == EntityForm.POLYGON ? 1 : 0;
      start("POLYLINE", entity, new Coordinate(0, 0));
      groups(66, 1, 70, closed);
      extendedData(entity);
      for (Coordinate point : points.subList(0, points.size() - closed)) {
        start("VERTEX", entity, point);
      }
      groups(0, "SEQEND", 8, entity.layer());
    }
  }

  private void start(String type, Entity entity, Coordinate point) throws IOException {
    groups(0, type, 8, entity.layer(), 10, point.x, 20, point.y, 30, 0.0);
  }

  private void extendedData(Entity entity) throws IOException {
    if (entity.attributes().values().stream().anyMatch(value -> !value.isEmpty())) {
      groups(1001, APPLICATION);
    }
    for (Map.Entry<String, String> attribute : entity.attributes().entrySet()) {
      String value = DxfText.encode(attribute.getValue());
      for (int at = 0; at < value.length(); at += LONGEST_VALUE) {
        groups(
            1000,
            attribute.getKey()
                + "="
                + value.substring(at, Math.min(value.length(), at + LONGEST_VALUE)));
      }
    }
  }

  /** The arguments are pairs of a code and its value. */
  private void groups(Object... pairs) throws IOException {
    for (Object each : pairs) {
      out.write(
          each instanceof Double number
              ? BigDecimal.valueOf(Math.round(number * 1e6), 6).toPlainString()
              : each.toString());
      out.write("\r\n");
    }
  }
}
