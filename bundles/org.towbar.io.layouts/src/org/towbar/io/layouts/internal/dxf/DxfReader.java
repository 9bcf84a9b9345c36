package org.towbar.io.layouts.internal.dxf;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.entities.EntitySink;

/** Streams the entities of a DXF file's model space, with its blocks put in their places. */
public final class DxfReader {
  private static final int DEEPEST_BLOCK = 20;

  /** A few blocks that each insert the next many times would otherwise never end. */
  private static final long MOST_PLACED = 20_000_000;

  /**
   * Where a block's entities go.
   *
   * @param layer what the layer 0 means there
   * @param symbol whether a block with attributes holds it, of which any inner block is a part
   */
  private record Placement(
      AffineTransformation transform, String layer, int block, boolean symbol, int depth) {}

  private final Input input;
  private final EntitySink sink;
  private final Map<String, DxfRecord> blocks = new HashMap<>();
  private final Map<String, String> layerNames = new HashMap<>();
  private final Map<DxfRecord, Set<String>> layersOfBlock = new HashMap<>();
  private int inserts;
  private long placed;

  private DxfReader(Input input, EntitySink sink) {
    this.input = input;
    this.sink = sink;
  }

  public static void read(Input input, EntitySink sink) throws IOException {
    try (DxfStream stream = DxfStream.open(input)) {
      new DxfReader(input, sink).readAll(stream);
    }
  }

  private void readAll(DxfStream stream) throws IOException {
    Placement modelSpace = new Placement(new AffineTransformation(), "0", 0, false, 0);
    String section = "";
    DxfRecord block = new DxfRecord("BLOCK", 0);
    for (DxfRecord record = stream.record(); !record.type.equals("EOF"); record = stream.record()) {
      while (stream.nextType().equals("VERTEX") || stream.nextType().equals("ATTRIB")) {
        record.children.add(stream.record());
      }
      try {
        if (record.type.equals("SECTION")) {
          section = record.text(2).strip();
          readUnit(record);
        } else if (record.type.equals("LAYER") && section.equals("TABLES")) {
          readLayer(record);
        } else if (record.type.equals("BLOCK")) {
          block = record;
          blocks.put(key(record.text(2)), block);
        } else if (record.type.startsWith("END") || record.type.equals("SEQEND")) {
          continue;
        } else if (section.equals("BLOCKS")) {
          block.children.add(record);
        } else if (section.equals("ENTITIES") && !record.flag(67, 1)) {
          place(record, modelSpace);
        }
      } catch (IllegalArgumentException e) {
        throw input.error(record.line, String.valueOf(e.getMessage()), e);
      }
    }
  }

  private static String key(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }

  private void readUnit(DxfRecord header) {
    for (DxfRecord variable : header.split(9)) {
      if (variable.text(9).strip().equals("$INSUNITS")) {
        DxfUnits.metres((int) variable.number(70, 0)).ifPresent(sink::useUnit);
      }
    }
  }

  private void readLayer(DxfRecord layer) {
    String name = spelt(DxfText.decode(layer.text(2)));
    if (layer.flag(70, 1) || layer.number(62, 0) < 0) {
      sink.hide(name);
    }
  }

  /** CAD ignores the case of a layer's name, so its first spelling stands for all. */
  private String spelt(String layer) {
    return layerNames.computeIfAbsent(key(layer), same -> layer);
  }

  private void place(DxfRecord entity, Placement at) throws BadInputException {
    String layer = entity.layer().equals("0") ? at.layer() : spelt(entity.layer());
    if (++placed > MOST_PLACED) {
      throw input.error(
          0, "With its blocks in place, the drawing has more than " + MOST_PLACED + " entities");
    }
    if (entity.type.equals("INSERT")) {
      insert(entity, layer, at);
    } else if (!sink.wants(layer) || entity.flag(60, 1)) {
      sink.pass(layer);
    } else {
      EntityForm form = DxfShapes.form(entity);
      Map<String, String> attributes =
          form == EntityForm.TEXT
              ? Map.of(Entity.TEXT, DxfText.words(entity))
              : entity.extendedData();
      AffineTransformation transform = DxfShapes.plane(entity).compose(at.transform());
      for (List<Coordinate> points : DxfShapes.of(entity)) {
        sink.add(
            new Entity(layer, form, List.of(moved(points, transform)), attributes, at.block()));
      }
    }
  }

  private void insert(DxfRecord insert, String layer, Placement at) throws BadInputException {
    DxfRecord block =
        blocks.computeIfAbsent(key(insert.text(2)), missing -> new DxfRecord("BLOCK", 0));
    if (at.depth() > DEEPEST_BLOCK) {
      throw input.error(
          insert.line,
          "The block "
              + insert.text(2).strip()
              + " holds itself, or blocks are nested over "
              + DEEPEST_BLOCK
              + " deep");
    }
    if (block.flag(70, 4) && layersOfBlock.get(block) == null) {
      sink.warn(
          "external-reference",
          "The drawing refers to "
              + DxfText.decode(block.text(1))
              + ", which is not read. To include it, bind it in CAD");
    }
    if (layersIn(block, 0).stream().noneMatch(sink::wants) && !sink.wants(layer)) {
      sink.pass(layer);
      return;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    insert.children.forEach(
        attribute -> attributes.put(DxfText.decode(attribute.text(2)), DxfText.words(attribute)));
    boolean symbol = !attributes.isEmpty();
    boolean marks =
        !at.symbol()
            && (symbol || block.children.stream().noneMatch(child -> child.type.equals("INSERT")));
    int columns = (int) Math.max(1, Math.min(Short.MAX_VALUE, insert.number(70, 1)));
    int rows = (int) Math.max(1, Math.min(Short.MAX_VALUE, insert.number(71, 1)));
    for (int copy = 0; copy < columns * rows && ++placed <= MOST_PLACED; copy++) {
      AffineTransformation transform =
          AffineTransformation.translationInstance(-block.number(10, 0), -block.number(20, 0))
              .scale(insert.number(41, 1), insert.number(42, 1))
              .translate(
                  copy % columns * insert.number(44, 0), copy / columns * insert.number(45, 0))
              .rotate(Math.toRadians(insert.number(50, 0)))
              .translate(insert.number(10, 0), insert.number(20, 0))
              .compose(DxfShapes.plane(insert))
              .compose(at.transform());
      int number = at.symbol() ? at.block() : ++inserts;
      if (marks) {
        sink.add(
            new Entity(
                layer,
                EntityForm.POINT,
                List.of(moved(List.of(block.point(10)), transform)),
                attributes,
                number));
      }
      Placement inside =
          new Placement(transform, layer, number, at.symbol() || symbol, at.depth() + 1);
      for (DxfRecord child : block.children) {
        place(child, inside);
      }
    }
  }

  /** The layers that a block names at any depth, so that one of no interest need not be opened. */
  private Set<String> layersIn(DxfRecord block, int depth) {
    Set<String> layers = layersOfBlock.get(block);
    if (layers == null) {
      layers = new HashSet<>();
      layersOfBlock.put(block, layers);
      for (DxfRecord child : block.children) {
        DxfRecord inner = child.type.equals("INSERT") ? blocks.get(key(child.text(2))) : null;
        if (inner != null && depth < DEEPEST_BLOCK) {
          layers.addAll(List.copyOf(layersIn(inner, depth + 1)));
        }
        if (!child.layer().equals("0")) {
          layers.add(spelt(child.layer()));
        }
      }
    }
    return layers;
  }

  private static List<Coordinate> moved(List<Coordinate> points, AffineTransformation transform) {
    return points.stream().map(point -> transform.transform(point, new Coordinate())).toList();
  }
}
