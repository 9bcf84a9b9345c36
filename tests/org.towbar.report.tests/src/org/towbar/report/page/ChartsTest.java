package org.towbar.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartsTest {
  private static NodeList elements(Svg svg, String tag) throws Exception {
    assertFalse(svg.toString().contains("NaN"));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg.toString())))
        .getElementsByTagName(tag);
  }

  private static double attribute(NodeList elements, int index, String name) {
    return Double.parseDouble(((Element) elements.item(index)).getAttribute(name));
  }

  @Test
  void axesEndOnRoundNumbers() {
    assertEquals(new Axis(0, 8000, 2000), Axis.covering(0, 6455, 5));
    assertEquals(
        List.of("-0.1", "0", "0.1", "0.2", "0.3"),
        Axis.covering(-0.05, 0.3, 5).ticks().stream().map(Axis::label).toList());
    assertEquals(new Axis(0, 1, 1), Axis.covering(0, 0, 5));
  }

  @Test
  void barsAreInProportionOnBothSidesOfZero() throws Exception {
    List<Series> series = List.of(new Series("<s>", List.of(30.0, -10.0)));
    NodeList rows = elements(BarChart.rows("s", List.of("a&b", "c"), series), "rect");
    assertEquals(3, attribute(rows, 0, "width") / attribute(rows, 1, "width"), 0.01);
    assertEquals(
        attribute(rows, 0, "x"), attribute(rows, 1, "x") + attribute(rows, 1, "width"), 0.2);
    NodeList columns = elements(BarChart.columns("x", "y", List.of("a&b", "c"), series), "rect");
    assertEquals(3, attribute(columns, 0, "height") / attribute(columns, 1, "height"), 0.01);
  }

  @Test
  void aHistogramCountsEveryValueOnce() throws Exception {
    NodeList bins = elements(Histogram.of("x", "y", new double[] {0, 5, 10, 300}), "rect");
    assertEquals("0 to 10: 2", bins.item(0).getTextContent());
    assertEquals("300 to 310: 1", bins.item(bins.getLength() - 1).getTextContent());
  }

  @Test
  void chartsOfOnePointOrNoneAreDrawn() throws Exception {
    LineChart.Line line = new LineChart.Line("only", List.of(LineChart.Dot.at(54, 0)));
    assertEquals(
        1,
        elements(
                LineChart.of("x", "y", List.of(line), List.of(new LineChart.Level("limit", 60))),
                "circle")
            .getLength());
    assertEquals(0, elements(LineChart.of("x", "y", List.of(), List.of()), "circle").getLength());
    assertEquals(0, elements(BarChart.columns("x", "y", List.of(), List.of()), "rect").getLength());
    assertEquals(1, elements(Histogram.of("x", "y", new double[0]), "rect").getLength());
  }
}
