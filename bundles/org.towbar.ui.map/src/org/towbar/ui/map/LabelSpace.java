package org.towbar.ui.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The room that labels have taken at one scale, over the whole airport. */
final class LabelSpace {
  private static final double CELL_PIXELS = 64;

  private record Cell(long column, long row) {}

  private final double pixelsPerMetre;
  private final Map<Cell, List<Extent>> taken = new HashMap<>();

  LabelSpace(double pixelsPerMetre) {
    this.pixelsPerMetre = pixelsPerMetre;
  }

  /** Takes the label's room, unless another label is within the gap of it. */
  boolean claim(Label label, double gapPixels) {
    Extent padded = box(label).grown(gapPixels);
    for (Cell cell : cells(padded)) {
      for (Extent other : taken.getOrDefault(cell, List.of())) {
        if (other.intersects(padded)) {
          return false;
        }
      }
    }
    take(label);
    return true;
  }

  /** Takes the label's room, whatever else is there. */
  void take(Label label) {
    Extent box = box(label);
    cells(box).forEach(cell -> taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
  }

  private Extent box(Label label) {
    double x = label.anchor().x() * pixelsPerMetre + label.right();
    double y = label.anchor().y() * pixelsPerMetre - label.down();
    double across = label.width() / 2.0;
    double up = label.height() / 2.0;
    return new Extent(x - across, y - up, x + across, y + up);
  }

  private static List<Cell> cells(Extent box) {
    List<Cell> cells = new ArrayList<>(4);
    for (long column = index(box.west()); column <= index(box.east()); column++) {
      for (long row = index(box.south()); row <= index(box.north()); row++) {
        cells.add(new Cell(column, row));
      }
    }
    return cells;
  }

  private static long index(double pixels) {
    return (long) Math.floor(pixels / CELL_PIXELS);
  }
}
