package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.XmlStream;
import org.towbar.model.GeoPoint;
import org.towbar.solver.Progress;

/** Streams the elements of an {@code .osm} file. */
final class OsmXml {
  private static final int DEEPEST = 32;

  private final Input input;
  private final XMLStreamReader xml;
  private final Elements elements;

  private OsmXml(Input input, XMLStreamReader xml, Elements elements) {
    this.input = input;
    this.xml = xml;
    this.elements = elements;
  }

  static void read(Input input, Elements elements, Progress progress) throws IOException {
    XmlStream.read(input, xml -> new OsmXml(input, xml, elements).readAll(progress));
  }

  private void readAll(Progress progress) throws XMLStreamException, BadInputException {
    while (XmlStream.nextChild(xml)) {
      progress.checkCancelled();
      switch (xml.getLocalName()) {
        case "node", "way", "relation" -> readElement();
        case "remark" -> Remarks.refuseFailure(xml.getElementText(), input, line());
        case "error" -> throw input.error(line(), Remarks.CUT_SHORT + xml.getElementText().strip());
        default -> skip();
      }
    }
  }

  private void readElement() throws XMLStreamException, BadInputException {
    String type = xml.getLocalName();
    long id = id("id");
    boolean deleted = attribute("action").equals("delete") || attribute("visible").equals("false");
    GeoPoint position = position();
    Map<String, String> tags = new HashMap<>();
    List<Elements.Vertex> vertices = new ArrayList<>();
    List<Elements.Way> members = new ArrayList<>();
    while (XmlStream.nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "tag" -> tags.put(attribute("k"), attribute("v"));
        case "nd" -> vertices.add(new Elements.Vertex(id("ref"), position()));
        case "center" -> position = position();
        case "member" -> {
          readMember(members);
          continue;
        }
        default -> {
          // Such as the bounds.
        }
      }
      skip();
    }
    if (deleted) {
      return;
    }
    if (type.equals("way")) {
      elements.way(new Elements.Way(id, vertices, false), new Tags(tags), position);
    } else if (type.equals("relation")) {
      elements.relation(id, members, new Tags(tags), position);
    } else if (position != null) {
      try {
        elements.node(id, position, new Tags(tags));
      } catch (IllegalArgumentException e) {
        throw input.error(line(), String.valueOf(e.getMessage()), e);
      }
    }
  }

  private void readMember(List<Elements.Way> members) throws XMLStreamException, BadInputException {
    List<Elements.Vertex> vertices = new ArrayList<>();
    if (attribute("type").equals("way")) {
      members.add(new Elements.Way(id("ref"), vertices, attribute("role").equals("inner")));
    }
    while (XmlStream.nextChild(xml)) {
      vertices.add(new Elements.Vertex(0, position()));
      skip();
    }
  }

  private void skip() throws XMLStreamException, BadInputException {
    for (int depth = 1; depth > 0; depth += XmlStream.nextChild(xml) ? 1 : -1) {
      if (depth > DEEPEST) {
        throw input.error(line(), "Elements are nested more than " + DEEPEST + " deep");
      }
    }
  }

  private String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value.strip();
  }

  private long id(String name) throws BadInputException {
    try {
      return Long.parseLong(attribute(name));
    } catch (NumberFormatException e) {
      throw input.error(
          line(),
          "The "
              + name
              + " of a "
              + xml.getLocalName()
              + " must be a whole number, but is \""
              + attribute(name)
              + '"',
          e);
    }
  }

  private @Nullable GeoPoint position() throws BadInputException {
    String latitude = attribute("lat");
    String longitude = attribute("lon");
    if (latitude.isEmpty() && longitude.isEmpty()) {
      return null;
    }
    try {
      return new GeoPoint(Double.parseDouble(latitude), Double.parseDouble(longitude));
    } catch (IllegalArgumentException e) {
      throw input.error(
          line(),
          "lat=\"" + latitude + "\" lon=\"" + longitude + "\" is not a position in degrees",
          e);
    }
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
