package org.towbar.drawing.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.sample.Sample;

class LabelsTest {
  private static final AirportMap SAMPLE = AirportMap.of(Sample.scenario().layout(), "");
  private static final Point STAND = SAMPLE.layout().stands().get(0).position();

  private static List<MapLabel> labels(double pixelsPerMetre) {
    Viewport view = Viewport.centred(STAND, pixelsPerMetre, 10, 10);
    return LabelPlacer.place(new MapPen(new SvgSurface(10, 10, ""), view, Palette.LIGHT), SAMPLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.1, 0.3, 1, 4})
  void labelsNeverOverlap(double scale) {
    Viewport view = Viewport.centred(STAND, scale, 10, 10);
    List<Extent> boxes = new ArrayList<>();
    for (MapLabel label : labels(scale)) {
      double x = view.x(label.anchor()) + label.right();
      double y = view.y(label.anchor()) + label.down();
      Extent box =
          new Extent(
              x - label.width() / 2.0,
              y - label.height() / 2.0,
              x + label.width() / 2.0,
              y + label.height() / 2.0);
      assertTrue(boxes.stream().noneMatch(box::intersects), label.text());
      boxes.add(box);
    }
    assertFalse(boxes.isEmpty());
  }

  @Test
  void standNumbersAppearAsTheZoomAllows() {
    Predicate<MapLabel> stand = label -> label.style() == MapLabel.Style.STAND;
    assertEquals(0, labels(0.1).stream().filter(stand).count());
    assertEquals(SAMPLE.layout().stands().size(), labels(2).stream().filter(stand).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "Taxiway A", "TWY A"})
  void aSignHasOnlyTheDesignator(String name) {
    Layout layout =
        Layout.of(
            List.of(
                Node.of("a", NodeKind.JUNCTION, "", new Point(0, 0)),
                Node.of("b", NodeKind.JUNCTION, "", new Point(200, 0))),
            List.of(Edge.of("e", "a", "b", EdgeKind.TAXIWAY).toBuilder().name(name).build()));
    MapPen pen =
        new MapPen(new SvgSurface(10, 10, ""), Viewport.centred(STAND, 1, 10, 10), Palette.LIGHT);
    assertEquals(
        List.of("A"),
        LabelPlacer.place(pen, AirportMap.of(layout, "")).stream().map(MapLabel::text).toList());
  }
}
