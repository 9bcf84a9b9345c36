package org.towbar.io.layouts.internal.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.entities.EntitySink;
import org.towbar.io.layouts.internal.survey.Spelling;
import org.towbar.io.layouts.internal.survey.XmlStream;

/** Reads a KML file's placemarks. A layer is a folder, named with the folders around it. */
public final class KmlReader {
  private static final int DEEPEST = 64;
  private static final Pattern AROUND_COMMA = Pattern.compile("[\\s\\h]*,[\\s\\h]*");
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

  private final Input input;
  private final XMLStreamReader xml;
  private final EntitySink sink;

  private KmlReader(Input input, XMLStreamReader xml, EntitySink sink) {
    this.input = input;
    this.xml = xml;
    this.sink = sink;
  }

  public static void read(Input input, EntitySink sink) throws IOException {
    sink.useCrs(CoordinateSystem.WGS_84);
    XmlStream.read(input, xml -> new KmlReader(input, xml, sink).readContainer("", 0));
  }

  private void readContainer(String parent, int depth)
      throws XMLStreamException, BadInputException {
    // The outermost document's name is the whole file's, and says nothing about its folders.
    boolean outermost = depth <= 1 && !xml.getLocalName().equals("Folder");
    String path = parent;
    while (nextChild(depth)) {
      switch (xml.getLocalName()) {
        case "name" ->
            path = (parent.isEmpty() ? "" : parent + "/") + Spelling.tidy(xml.getElementText());
        case "Document", "Folder" -> readContainer(outermost ? "" : path, depth + 1);
        case "Placemark" -> readPlacemark(path.isEmpty() ? input.baseName() : path, depth + 1);
        case "NetworkLink" -> {
          sink.warn("external-reference", "The file has a network link, which is not followed");
          skip(depth + 1);
        }
        default -> skip(depth + 1);
      }
    }
  }

  private void readPlacemark(String layer, int depth) throws XMLStreamException, BadInputException {
    List<Entity> entities = new ArrayList<>();
    readParts(layer, new LinkedHashMap<>(), entities, depth);
    for (Entity entity : entities) {
      if (!entity.parts().isEmpty()) {
        sink.add(entity);
      }
    }
  }

  /** The entities share the attributes, which may come after them. */
  private void readParts(
      String layer, Map<String, String> attributes, List<Entity> entities, int depth)
      throws XMLStreamException, BadInputException {
    String key = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "value");
    while (nextChild(depth)) {
      String element = xml.getLocalName();
      switch (element) {
        case "name", "styleUrl" -> attributes.put(element, xml.getElementText());
        case "value" -> attributes.put(key, xml.getElementText());
        case "SimpleData" ->
            attributes.put(
                String.valueOf(xml.getAttributeValue(null, "name")), xml.getElementText());
        case "Point", "LineString", "LinearRing", "Polygon" -> {
          EntityForm form =
              element.equals("Point")
                  ? EntityForm.POINT
                  : element.equals("Polygon") ? EntityForm.POLYGON : EntityForm.LINE;
          List<List<Coordinate>> parts = new ArrayList<>();
          readCoordinates(parts, depth + 1);
          entities.add(new Entity(layer, form, parts, attributes, 0));
        }
        case "MultiGeometry", "ExtendedData", "SchemaData", "Data" ->
            readParts(layer, attributes, entities, depth + 1);
        default -> skip(depth + 1);
      }
    }
  }

  private void readCoordinates(List<List<Coordinate>> parts, int depth)
      throws XMLStreamException, BadInputException {
    while (nextChild(depth)) {
      if (xml.getLocalName().equals("coordinates")) {
        parts.add(points(xml.getElementText()));
      } else {
        readCoordinates(parts, depth + 1);
      }
    }
  }

  private List<Coordinate> points(String text) throws BadInputException {
    List<Coordinate> points = new ArrayList<>();
    for (String position : SPACE.split(AROUND_COMMA.matcher(text).replaceAll(","))) {
      String[] numbers = position.split(",");
      try {
        if (!position.isEmpty()) {
          points.add(
              new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1])));
        }
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw input.error(
            xml.getLocation().getLineNumber(),
            "A position is longitude,latitude, but this one is \"" + position + '"',
            e);
      }
    }
    return points;
  }

  private void skip(int depth) throws XMLStreamException, BadInputException {
    while (nextChild(depth)) {
      skip(depth + 1);
    }
  }

  private boolean nextChild(int depth) throws XMLStreamException, BadInputException {
    if (depth > DEEPEST) {
      throw input.error(
          xml.getLocation().getLineNumber(), "Elements are nested more than " + DEEPEST + " deep");
    }
    return XmlStream.nextChild(xml);
  }
}
