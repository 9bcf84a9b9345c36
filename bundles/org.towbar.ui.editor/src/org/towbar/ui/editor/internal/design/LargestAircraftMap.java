package org.towbar.ui.editor.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.checks.design.LargestAircraft;
import org.towbar.drawing.Hue;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.map.EdgeShape;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.MapLegend;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Edge;
import org.towbar.model.Figures;
import org.towbar.model.Node;
import org.towbar.model.WingspanCode;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** Colours each edge and stand by the largest code letter that can get there and back. */
record LargestAircraftMap(MapViewer viewer, LargestAircraft largest) implements Overlay {
  /** For the letters from A to F: warm where only small aircraft fit. */
  private static final List<Hue> HUES =
      List.of(Hue.PINK, Hue.VERMILION, Hue.AMBER, Hue.GREEN, Hue.SKY, Hue.BLUE);

  private static final double[] SQUARE = {-1, -1, 1, -1, 1, 1, -1, 1};

  @Override
  public void paint(MapPen pen) {
    pen.fade();
    List<LegendKey> keys = new ArrayList<>();
    for (WingspanCode letter : WingspanCode.values()) {
      keys.add(
          0,
          new LegendKey(
              "Code " + letter + ", under " + Figures.metres(letter.limitMetres()),
              HUES.get(letter.ordinal()).in(pen.palette())));
    }
    keys.add(new LegendKey("None", Hue.GREY.in(pen.palette())));
    List<Shapes> lines = keys.stream().map(key -> pen.shapes()).toList();
    List<Shapes> stands = keys.stream().map(key -> pen.shapes()).toList();
    Extent visible = pen.viewport().visible();
    for (Edge edge : viewer.layout().edges()) {
      EdgeShape shape = viewer.map().airport().way(edge);
      if (edge.usable() && shape.extent().intersects(visible)) {
        lines.get(keyOf(largest.byEdge().get(edge.id()))).lineOn(shape.line().points());
      }
    }
    for (Node stand : viewer.layout().stands()) {
      stands.get(keyOf(largest.byStand().get(stand.id()))).symbol(stand.position(), 0, 3, SQUARE);
    }
    for (int i = 0; i < keys.size(); i++) {
      lines
          .get(i)
          .strokeFlat(keys.get(i).colour(), Math.max(2, Math.min(6, pen.viewport().pixels(8))));
      stands.get(i).fill(keys.get(i).colour());
    }
    viewer.map().paintSigns(pen);
    MapLegend.paintTopRight(pen, "Largest aircraft", keys);
  }

  /** The legend runs from F to A, and ends with the key for no aircraft. */
  private static int keyOf(@Nullable WingspanCode letter) {
    return letter == null ? HUES.size() : HUES.size() - 1 - letter.ordinal();
  }
}
