package org.eliaspostings.bench.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ScatterPlotTest {
  @Test
  void smallerIsLeftAndFasterIsLower() throws Exception {
    List<ScatterPlot.Point> points =
        List.of(new ScatterPlot.Point("peer", 1, 1), new ScatterPlot.Point("ours", 0.8, 0.9));
    String svg = new ScatterPlot(points).svg("a<b&c.txt");
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals("a<b&c.txt", picture.getElementsByTagName("text").item(0).getTextContent());
    assertTrue(coordinate(picture, 1, "cx") < coordinate(picture, 0, "cx"));
    assertTrue(coordinate(picture, 1, "cy") > coordinate(picture, 0, "cy"));
  }

  private static double coordinate(Document picture, int point, String name) {
    return Double.parseDouble(
        ((Element) picture.getElementsByTagName("circle").item(point)).getAttribute(name));
  }
}
