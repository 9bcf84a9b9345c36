package org.towbar.drawing.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.drawing.Box;
import org.towbar.drawing.Hue;
import org.towbar.drawing.Palette;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartsTest {
  private static final List<String> NAMES = List.of("a&b", "<c>");

  private static Document svg(Chart chart) throws Exception {
    String text = chart.toSvg(800).document();
    assertFalse(text.contains("NaN"), text);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  /** The rectangles in a series' colour, in the order in which they are drawn. */
  private static List<Box> bars(Chart chart, int series) throws Exception {
    var all = svg(chart).getElementsByTagName("rect");
    List<Box> found = new ArrayList<>();
    for (int i = 0; i < all.getLength(); i++) {
      var rect = (org.w3c.dom.Element) all.item(i);
      int[] sides =
          Stream.of("x", "y", "width", "height")
              .map(rect::getAttribute)
              .mapToInt(Integer::parseInt)
              .toArray();
      if (rect.getAttribute("fill").equals(Palette.LIGHT.series(series).toString())) {
        found.add(new Box(sides[0], sides[1], sides[2], sides[3]));
      }
    }
    return found;
  }

  @Test
  void barsAreInProportionOnBothSidesOfZero() throws Exception {
    List<Box> bars = bars(BarChart.ranking("", "s", NAMES, List.of(30.0, -10.0)), 0);
    assertEquals(3, (double) bars.get(0).width() / bars.get(1).width(), 0.05);
    assertEquals(bars.get(0).x(), bars.get(1).right());
  }

  @Test
  void stackedBarsStandOnEachOtherInsideThePicture() throws Exception {
    Chart chart =
        new BarChart(
            "",
            "n",
            List.of("06:00"),
            List.of(
                new BarChart.Series("in", List.of(20.0)),
                new BarChart.Series("out", List.of(40.0))),
            BarChart.Direction.STACKED);
    // The first rectangle of each colour is in the legend.
    Box lower = bars(chart, 0).get(1);
    Box upper = bars(chart, 1).get(1);
    assertEquals(List.of(lower.x(), lower.y()), List.of(upper.x(), upper.bottom()));
    assertEquals(2, (double) upper.height() / lower.height(), 0.05);
    assertTrue(upper.y() > 0);
  }

  @Test
  void aGanttChartPutsBarsOnOneClock() throws Exception {
    List<GanttChart.Row> rows =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    new GanttChart.Row(
                        NAMES.get(i),
                        "",
                        false,
                        () -> "row",
                        List.of(
                            new GanttChart.Bar(
                                i * 3.6e6,
                                (i + 1) * 3.6e6,
                                Hue.BLUE,
                                false,
                                "<TB1>",
                                () -> "bar"))))
            .toList();
    Chart chart = new GanttChart("", LineChart.CLOCK, rows, Map.of());
    List<Box> bars = bars(chart, 0);
    assertEquals(bars.get(0).right(), bars.get(1).x());
    assertEquals(GanttChart.ROW_PIXELS, bars.get(1).y() - bars.get(0).y());
    String words = svg(chart).getDocumentElement().getTextContent();
    assertTrue(Stream.of("a&b", "<TB1>", "01:00").allMatch(words::contains), words);
  }

  @ParameterizedTest
  @EnumSource(LineChart.Style.class)
  void aSinglePointHasItsTooltip(LineChart.Style style) throws Exception {
    var series =
        List.of(new LineChart.Series("<only>", List.of(LineChart.Sample.of(60_000, 7)), style));
    Document svg =
        svg(new LineChart("", LineChart.CLOCK, "Queue", series, List.of(new Marker("limit", 9))));
    assertEquals(
        "<only>\nTime: 00:01:00\nQueue: 7",
        svg.getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void chartsOfNothingAreDrawn() throws Exception {
    for (Chart chart :
        List.of(
            new LineChart("", "x", "y", List.of(), List.of()),
            BarChart.ranking("", "s", List.of(), List.of()),
            Histogram.of("", "x", "n", List.of(), List.of()),
            new GanttChart("", LineChart.CLOCK, List.of(), Map.of()))) {
      assertEquals(List.of(), bars(chart, 0));
    }
  }
}
