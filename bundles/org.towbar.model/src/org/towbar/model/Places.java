package org.towbar.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a layout's stands and runways by the names that schedules use. */
public final class Places {
  private static final Pattern NOISE = Pattern.compile("[\\s\\h]+|(?<!\\d)0+(?=\\d)");

  private static final Pattern TITLE =
      Pattern.compile("(?i)^\\h*(gate|stand|ramp|parking|position|bay)(?!\\p{L})\\W*(?=\\w)");

  private final Layout layout;
  private final List<Runway> runways;
  private final Map<String, List<Node>> standsByName = new HashMap<>();
  private final Map<String, List<Node>> standsByLooseName = new HashMap<>();
  private final Map<String, List<Node>> standsByBareName = new HashMap<>();
  private final Map<String, List<Node>> standsByGate = new HashMap<>();
  private final Map<String, List<Runway>> runwaysByNode = new HashMap<>();
  private final Map<String, RunwayEnd> endsByName = new LinkedHashMap<>();

  Places(Layout layout) {
    this.layout = layout;
    runways = RunwayFinder.find(layout);
    for (Node stand : layout.stands()) {
      standsByName.computeIfAbsent(stand.name(), name -> new ArrayList<>()).add(stand);
      standsByLooseName.computeIfAbsent(loose(stand.name()), name -> new ArrayList<>()).add(stand);
      standsByBareName.computeIfAbsent(bare(stand.name()), name -> new ArrayList<>()).add(stand);
      stand.gates().stream()
          .map(Places::bare)
          .distinct()
          .forEach(
              gate -> standsByGate.computeIfAbsent(gate, name -> new ArrayList<>()).add(stand));
    }
    for (Runway runway : runways) {
      runway.ends().forEach(end -> endsByName.putIfAbsent(end.name(), end));
      for (Node node : runway.nodes()) {
        runwaysByNode.computeIfAbsent(node.id(), id -> new ArrayList<>()).add(runway);
      }
    }
  }

  private static String loose(String name) {
    return NOISE.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
  }

  /** The name without a word such as "Gate" before it. */
  private static String bare(String name) {
    return loose(TITLE.matcher(name).replaceFirst(""));
  }

  public List<Runway> runways() {
    return runways;
  }

  public List<RunwayEnd> runwayEnds() {
    return List.copyOf(endsByName.values());
  }

  public Optional<RunwayEnd> runwayEnd(String designator) {
    RunwayEnd exact = endsByName.get(designator);
    return Optional.ofNullable(
        exact != null ? exact : endsByName.get(RunwayEnd.normalise(designator)));
  }

  /** The runways that a node lies on: two where runways cross. */
  public List<Runway> runwaysAt(String nodeId) {
    return List.copyOf(runwaysByNode.getOrDefault(nodeId, List.of()));
  }

  /**
   * The stands that a name may mean; more than one if it is ambiguous. An exact name comes first,
   * then a name that differs in case, spaces or leading zeros, then an id, then a name that differs
   * by a word such as "Gate" or "Stand" before it, and last a gate that the stand serves.
   */
  public List<Node> stands(String name) {
    if (name.isBlank()) {
      return List.of();
    }
    List<Node> named = standsByName.get(name);
    if (named == null) {
      named = standsByLooseName.get(loose(name));
    }
    if (named != null) {
      return List.copyOf(named);
    }
    Optional<Node> byId = layout.findNode(name).filter(node -> node.kind() == NodeKind.STAND);
    return byId.isPresent()
        ? List.of(byId.get())
        : List.copyOf(
            standsByBareName.getOrDefault(
                bare(name), standsByGate.getOrDefault(bare(name), List.of())));
  }

  /** The one node that a place means. Empty for a runway end, or if it is unknown or ambiguous. */
  public Optional<Node> node(Place place) {
    return switch (place.kind()) {
      case NODE -> layout.findNode(place.reference());
      case STAND -> {
        List<Node> stands = stands(place.reference());
        yield stands.size() == 1 ? Optional.of(stands.get(0)) : Optional.empty();
      }
      case RUNWAY -> Optional.empty();
    };
  }

  /** Why a place cannot be found, as a sentence for the user; empty if it can. */
  public Optional<String> fault(Place place) {
    String name = place.reference();
    if (place.isOpen()) {
      return Optional.of("It has no " + Keywords.of(place.kind()) + " yet");
    }
    if (place.kind() == Place.Kind.RUNWAY) {
      String known = endsByName.isEmpty() ? "none" : String.join(", ", endsByName.keySet());
      return runwayEnd(name).isPresent()
          ? Optional.empty()
          : Optional.of("There is no runway " + name + "; the layout has " + known);
    }
    if (node(place).isPresent()) {
      return Optional.empty();
    }
    if (place.kind() == Place.Kind.NODE) {
      return Optional.of("There is no node " + name);
    }
    List<String> ids = stands(name).stream().map(Node::id).toList();
    return Optional.of(
        ids.isEmpty()
            ? "There is no stand " + name
            : "Several stands are named "
                + name
                + "; rename them, or give one of the ids "
                + String.join(", ", ids));
  }

  /** What to call a place in a table: the stand's name or the runway's, where there is one. */
  public String label(Place place) {
    return node(place).map(Node::label).orElse(place.reference());
  }
}
