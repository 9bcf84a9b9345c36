package org.towbar.ui.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapHit;
import org.towbar.drawing.map.MapPainter;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.sample.Sample;
import org.towbar.ui.testing.Ui;
import org.xml.sax.InputSource;

class MapCanvasTest {
  private static final AirportMap SAMPLE = AirportMap.of(Sample.scenario().layout(), "");
  private static final Point STAND = SAMPLE.layout().stands().get(0).position();

  private static <T> T withMap(AirportMap airport, Function<MapCanvas, T> use) {
    return Ui.get(
        () -> {
          Shell shell = new Shell(Display.getCurrent());
          try {
            MapCanvas map = new MapCanvas(shell);
            map.setSize(600, 400);
            map.setAirport(airport);
            map.fit();
            return use.apply(map);
          } finally {
            shell.dispose();
          }
        });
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
          MapCache cache = new MapCache(Display.getCurrent());
          MapPainter painter = new MapPainter(SAMPLE, (pen, image) -> false, true);
          ImageData last = null;
          for (Viewport view : views) {
            last =
                GcSurface.picture(
                    view,
                    Palette.LIGHT,
                    1,
                    pen -> cache.paint((GcSurface) pen.surface(), pen, painter));
          }
          cache.dispose();
          return last;
        });
  }

  private static RGB rgb(ImageData image, int x, int y) {
    return image.palette.getRGB(image.getPixel(x, y));
  }

  @ParameterizedTest
  @EnumSource(Palette.class)
  void aRunwayIsAStripOnTheGround(Palette theme) {
    ImageData image =
        withMap(
            runway("09/27"),
            map -> {
              map.setTheme(theme);
              return map.render(Viewport.centred(new Point(1000, 0), 1, 200, 200));
            });
    assertEquals(GcSurface.color(Ink.RUNWAY.in(theme)).getRGB(), rgb(image, 100, 115));
    assertEquals(GcSurface.color(Ink.GROUND.in(theme)).getRGB(), rgb(image, 100, 60));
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
    assertEquals(GcSurface.color(Ink.RUNWAY.in(Palette.LIGHT)).getRGB(), rgb(image, 900, 406));
  }

  @Test
  void picksANodeBeforeItsEdgeAndAnEdgeByItsPavement() {
    AirportMap airport = runway("09/27");
    assertInstanceOf(
        MapHit.OnNode.class, airport.pick(new Point(3, 1), 5, node -> true).orElseThrow());
    assertEquals(
        new Point(700, 0),
        airport.pick(new Point(700, 20), 5, node -> true).orElseThrow().position());
    assertEquals(Optional.empty(), airport.pick(new Point(700, 30), 5, node -> true));
  }

  private static AirportMap runway(String name) {
    List<Node> ends =
        List.of(
            Node.of("a", NodeKind.RUNWAY, "", new Point(0, 0)),
            Node.of("b", NodeKind.RUNWAY, "", new Point(2000, 0)));
    Edge edge = Edge.of("r", "a", "b", EdgeKind.RUNWAY).toBuilder().name(name).build();
    return AirportMap.of(Layout.of(ends, List.of(edge)), "© A & <B>");
  }
}
