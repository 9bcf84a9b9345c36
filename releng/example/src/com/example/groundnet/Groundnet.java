package com.example.groundnet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.towbar.io.Imported;
import org.towbar.io.Note;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Scenario;

/** Collects a groundnet's elements. What is wrong with one is an IllegalArgumentException. */
final class Groundnet {
  /** A hemisphere, degrees and decimal minutes: {@code N52 00.150}. */
  private static final Pattern ANGLE = Pattern.compile("([NSEW])\\s*(\\d+)\\s+(\\d+(?:\\.\\d*)?)");

  private record Arc(String from, String to) {}

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<Arc, String> arcNames = new LinkedHashMap<>();
  private GeoPoint origin;

  void add(XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "Parking" ->
          addNode(element, NodeKind.STAND, optional(element, "name") + optional(element, "number"));
      case "node" -> addNode(element, kindOf(element), "");
      case "arc" -> addArc(element);
      default -> {}
    }
  }

  Imported toScenario(String name) {
    if (arcNames.isEmpty()) {
      throw new IllegalArgumentException("The groundnet has no taxiway segments");
    }
    List<Note> notes = new ArrayList<>();
    nameStandsApart(notes);
    List<Node> all = List.copyOf(nodes.values());
    List<Edge> edges = taxiways();
    edges.addAll(Runways.through(all));
    notes.add(
        Note.warning(
            "runways-guessed",
            "A groundnet does not name its runways, so they are named by their true bearing"));
    var layout = new Layout(all, edges, List.of(), origin, null);
    return new Imported(Scenario.of(name, layout, List.of()), notes, Map.of());
  }

  private void addNode(XMLStreamReader element, NodeKind kind, String name) {
    String id = required(element, "index");
    var place = new GeoPoint(degrees(required(element, "lat")), degrees(required(element, "lon")));
    origin = Objects.requireNonNullElse(origin, place);
    if (nodes.put(id, Node.of(id, kind, name, origin.project(place))) != null) {
      throw new IllegalArgumentException("The index " + id + " is used twice");
    }
  }

  private void addArc(XMLStreamReader element) {
    var arc = new Arc(required(element, "begin"), required(element, "end"));
    for (String end : List.of(arc.from(), arc.to())) {
      if (!nodes.containsKey(end)) {
        throw new IllegalArgumentException("The arc ends at the unknown index " + end);
      }
    }
    if (!arc.from().equals(arc.to())) {
      arcNames.put(arc, optional(element, "name"));
    }
  }

  /** Arcs have a direction, so two opposite ones make one two-way edge. */
  private List<Edge> taxiways() {
    List<Edge> edges = new ArrayList<>();
    arcNames.forEach(
        (arc, name) -> {
          boolean twoWay = arcNames.containsKey(new Arc(arc.to(), arc.from()));
          if (!twoWay || arc.from().compareTo(arc.to()) < 0) {
            EdgeKind kind =
                isStand(arc.from()) || isStand(arc.to()) ? EdgeKind.LEAD_IN : EdgeKind.TAXIWAY;
            Edge edge = Edge.of(arc.from() + "-" + arc.to(), arc.from(), arc.to(), kind);
            edges.add(edge.toBuilder().name(name).oneWay(!twoWay).build());
          }
        });
    return edges;
  }

  /** A schedule picks a stand by name, and some groundnets give dozens the same one. */
  private void nameStandsApart(List<Note> notes) {
    Map<String, List<Node>> byName =
        nodes.values().stream()
            .filter(node -> !node.name().isEmpty())
            .collect(Collectors.groupingBy(Node::name, LinkedHashMap::new, Collectors.toList()));
    byName.forEach(
        (name, stands) -> {
          if (stands.size() > 1) {
            stands.forEach(stand -> nodes.put(stand.id(), stand.withName(name + "." + stand.id())));
            notes.add(
                Note.repair(
                    "stand-renamed",
                    stands.size()
                        + " stands were called "
                        + name
                        + ", and have their index added"));
          }
        });
  }

  private boolean isStand(String id) {
    return nodes.get(id).kind() == NodeKind.STAND;
  }

  private static NodeKind kindOf(XMLStreamReader element) {
    if (optional(element, "isOnRunway").equals("1")) {
      return NodeKind.RUNWAY;
    }
    return optional(element, "holdPointType").equals("normal")
        ? NodeKind.HOLDING_POINT
        : NodeKind.JUNCTION;
  }

  private static double degrees(String text) {
    Matcher angle = ANGLE.matcher(text);
    if (!angle.matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not a position such as N52 00.150");
    }
    double degrees = Double.parseDouble(angle.group(2)) + Double.parseDouble(angle.group(3)) / 60;
    return "SW".contains(angle.group(1)) ? -degrees : degrees;
  }

  private static String optional(XMLStreamReader element, String attribute) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, attribute), "").strip();
  }

  private static String required(XMLStreamReader element, String attribute) {
    String value = optional(element, attribute);
    if (value.isEmpty()) {
      throw new IllegalArgumentException("<" + element.getLocalName() + "> has no " + attribute);
    }
    return value;
  }
}
