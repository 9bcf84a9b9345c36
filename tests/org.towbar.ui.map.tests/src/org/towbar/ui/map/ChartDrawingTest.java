package org.towbar.ui.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.sample.Sample;
import org.towbar.ui.testing.Ui;
import org.xml.sax.InputSource;

class ChartDrawingTest {
  private static final Chart SAMPLE = Chart.of(Sample.scenario().layout(), "");
  private static final Point STAND = SAMPLE.layout().stands().get(0).position();

  private static <T> T withMap(Chart chart, Function<MapCanvas, T> use) {
    return Ui.get(
        () -> {
          Shell shell = new Shell(Display.getCurrent());
          try {
            MapCanvas map = new MapCanvas(shell);
            map.setSize(600, 400);
            map.setChart(chart);
            map.fit();
            return use.apply(map);
          } finally {
            shell.dispose();
          }
        });
  }

  private static List<Label> labels(double pixelsPerMetre) {
    List<Label> labels = new ArrayList<>();
    Viewport view = Viewport.centred(STAND, pixelsPerMetre, 10, 10);
    Ui.get(
        () ->
            Pictures.image(
                view, ChartTheme.LIGHT, 1, pen -> labels.addAll(LabelPlacer.place(pen, SAMPLE))));
    return labels;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.1, 0.3, 1, 4})
  void labelsNeverOverlap(double scale) {
    Viewport view = Viewport.centred(STAND, scale, 10, 10);
    List<Extent> boxes = new ArrayList<>();
    for (Label label : labels(scale)) {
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
    Predicate<Label> stand = label -> label.style() == Label.Style.STAND;
    assertEquals(0, labels(0.1).stream().filter(stand).count());
    assertEquals(SAMPLE.layout().stands().size(), labels(2).stream().filter(stand).count());
  }

  @Test
  void aPannedCacheLooksLikeAFreshDrawing() {
    Viewport start = Viewport.centred(STAND, 0.83, 600, 400);
    Viewport end = start.panned(37, -21).panned(-90, 55);
    ImageData fresh = throughCache(List.of(end));
    ImageData shifted = throughCache(List.of(start, start.panned(37, -21), end));
    int different = 0;
    for (int y = 0; y < 400; y++) {
      for (int x = 0; x < 600; x++) {
        different += Math.abs(rgb(fresh, x, y).green - rgb(shifted, x, y).green) > 24 ? 1 : 0;
      }
    }
    assertTrue(different < 50, different + " pixels differ");
  }

  private static ImageData throughCache(List<Viewport> views) {
    return Ui.get(
        () -> {
          ChartCache cache = new ChartCache(Display.getCurrent());
          ChartPainter painter =
              new ChartPainter(SAMPLE, new BackdropImage(Display.getCurrent(), () -> {}), true);
          ImageData last = null;
          for (Viewport view : views) {
            last = Pictures.image(view, ChartTheme.LIGHT, 1, pen -> cache.paint(pen, painter));
          }
          cache.dispose();
          return last;
        });
  }

  private static RGB rgb(ImageData image, int x, int y) {
    return image.palette.getRGB(image.getPixel(x, y));
  }

  @ParameterizedTest
  @EnumSource(ChartTheme.class)
  void aRunwayIsAStripOnTheGround(ChartTheme theme) {
    ImageData image =
        withMap(
            runway("09/27"),
            map -> {
              map.setTheme(theme);
              return map.render(Viewport.centred(new Point(1000, 0), 1, 200, 200));
            });
    assertEquals(Ink.RUNWAY.in(theme).getRGB(), rgb(image, 100, 115));
    assertEquals(Ink.GROUND.in(theme).getRGB(), rgb(image, 100, 60));
  }

  @Test
  void namesStayTextInAnSvg() throws Exception {
    String svg = withMap(runway("<B>&\u0001"), MapCanvas::toSvg);
    String words =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement()
            .getTextContent();
    assertTrue(words.contains("<B>&") && words.contains("© A & <B>"), words);
  }

  @Test
  void aMagnifiedImageShowsTheSameView() {
    ImageData image = withMap(runway("09/27"), map -> map.toImage(2));
    assertEquals(List.of(1200, 800), List.of(image.width, image.height));
    assertEquals(Ink.RUNWAY.in(ChartTheme.LIGHT).getRGB(), rgb(image, 900, 406));
  }

  @Test
  void picksANodeBeforeItsEdgeAndAnEdgeByItsPavement() {
    Chart chart = runway("09/27");
    assertInstanceOf(Hit.OnNode.class, chart.pick(new Point(3, 1), 5, node -> true).orElseThrow());
    assertEquals(
        new Point(700, 0),
        chart.pick(new Point(700, 20), 5, node -> true).orElseThrow().position());
    assertEquals(Optional.empty(), chart.pick(new Point(700, 30), 5, node -> true));
  }

  private static Chart runway(String name) {
    List<Node> ends =
        List.of(
            Node.of("a", NodeKind.RUNWAY, "", new Point(0, 0)),
            Node.of("b", NodeKind.RUNWAY, "", new Point(2000, 0)));
    Edge edge = Edge.of("r", "a", "b", EdgeKind.RUNWAY).toBuilder().name(name).build();
    return Chart.of(Layout.of(ends, List.of(edge)), "© A & <B>");
  }
}
