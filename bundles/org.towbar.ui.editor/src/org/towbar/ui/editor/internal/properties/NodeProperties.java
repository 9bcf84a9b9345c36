package org.towbar.ui.editor.internal.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.model.Threshold;
import org.towbar.ui.editor.internal.commands.ChangeNodes;
import org.towbar.ui.editor.internal.commands.RenameNodes;
import org.towbar.ui.editor.internal.viewer.Captions;

/** The properties of nodes. */
final class NodeProperties {
  private static final String AUTOMATIC = "Automatic";

  private final Supplier<Scenario> scenario;

  NodeProperties(Supplier<Scenario> scenario) {
    this.scenario = scenario;
  }

  List<Property<Node>> all() {
    Predicate<Node> stand = node -> node.kind() == NodeKind.STAND;
    return List.of(
        Property.text(
            "Name",
            "Several nodes are numbered in order from this name. Flights follow a renamed stand.",
            Node::name,
            (nodes, text) -> new RenameNodes(ids(nodes), text.strip())),
        text(
                "Kind",
                "No route passes through a stand",
                node -> Captions.of(node.kind()),
                (node, text) -> node.withKind(kind(text)))
            .from(nodes -> Arrays.stream(NodeKind.values()).map(Captions::of).toList()),
        text(
                "Wingspan",
                "The largest code that the stand takes, under the wingspan rule",
                node -> PropertyTexts.code(node.largestCode()),
                (node, text) -> node.withLargestCode(PropertyTexts.parseCode(text)))
            .from(nodes -> PropertyTexts.codes())
            .onlyFor(stand),
        text(
                "Pushback, s",
                "The stand's own pushback time, for any size of aircraft",
                NodeProperties::pushback,
                NodeProperties::withPushback)
            .ifBlank(node -> "from the settings")
            .onlyFor(stand),
        text(
                "Gates",
                "The gates that it serves, with commas between them. A schedule may name a gate for its stand.",
                node -> String.join(", ", node.gates()),
                (node, text) ->
                    node.withGates(
                        Stream.of(text.split("[,;]"))
                            .map(String::strip)
                            .filter(gate -> !gate.isEmpty())
                            .toList()))
            .onlyFor(stand),
        text(
                "Displaced, m",
                "From this end of the pavement to the landing threshold",
                node ->
                    endBeginningAt(node)
                        .map(end -> PropertyTexts.number(end.displacedMetres()))
                        .orElse(""),
                this::withDisplacement)
            .onlyFor(node -> endBeginningAt(node).isPresent()),
        runwayEnd(
            "Entry for",
            "Departures from this runway end must enter here",
            Node::entryFor,
            Node::withEntryFor),
        runwayEnd(
            "Exit for",
            "Arrivals on this runway end must leave here",
            Node::exitFor,
            Node::withExitFor),
        text(
            "East, m",
            "Give several nodes one value to line them up",
            node -> PropertyTexts.number(node.position().x()),
            (node, text) ->
                node.withPosition(
                    new Point(PropertyTexts.requiredNumber(text), node.position().y()))),
        text(
            "North, m",
            "Give several nodes one value to line them up",
            node -> PropertyTexts.number(node.position().y()),
            (node, text) ->
                node.withPosition(
                    new Point(node.position().x(), PropertyTexts.requiredNumber(text)))));
  }

  private static Property<Node> text(
      String label,
      String tooltip,
      Function<Node, String> value,
      BiFunction<Node, String, Node> set) {
    String undo = "change " + label.split(",")[0].toLowerCase(Locale.ROOT);
    return Property.text(
        label,
        tooltip,
        value,
        (nodes, text) -> new ChangeNodes(undo, ids(nodes), node -> set.apply(node, text)));
  }

  private Property<Node> runwayEnd(
      String label,
      String tooltip,
      Function<Node, String> value,
      BiFunction<Node, String, Node> set) {
    return text(
            label,
            tooltip,
            node -> value.apply(node).isEmpty() ? AUTOMATIC : value.apply(node),
            (node, text) -> set.apply(node, text.equals(AUTOMATIC) ? "" : text))
        .from(
            nodes ->
                Stream.concat(Stream.of(AUTOMATIC), nodes.stream().flatMap(this::endsAt))
                    .distinct()
                    .toList())
        .onlyFor(node -> endsAt(node).findAny().isPresent());
  }

  private Stream<String> endsAt(Node node) {
    return scenario.get().layout().places().runwaysAt(node.id()).stream()
        .flatMap(runway -> runway.ends().stream())
        .map(RunwayEnd::name);
  }

  private Optional<RunwayEnd> endBeginningAt(Node node) {
    return scenario.get().layout().places().runwaysAt(node.id()).stream()
        .filter(runway -> runway.nodes().size() > 1)
        .flatMap(runway -> runway.ends().stream())
        .filter(end -> end.threshold().equals(node.position()))
        .findFirst();
  }

  private Node withDisplacement(Node node, String text) {
    double metres = text.isBlank() ? 0 : PropertyTexts.requiredNumber(text);
    if (scenario.get().layout().places().runwaysAt(node.id()).stream()
        .allMatch(runway -> metres >= runway.lengthMetres())) {
      throw new IllegalArgumentException("The threshold must lie on the runway");
    }
    return endBeginningAt(node)
        .map(end -> node.withThreshold(new Threshold(end.name(), metres)))
        .orElse(node);
  }

  private static NodeKind kind(String text) {
    return Arrays.stream(NodeKind.values())
        .filter(kind -> Captions.of(kind).equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static String pushback(Node node) {
    Long ms = node.pushbackMs();
    return ms == null ? "" : PropertyTexts.number(ms / 1000.0);
  }

  private static Node withPushback(Node node, String text) {
    Double seconds = PropertyTexts.optionalNumber(text);
    return node.withPushbackMs(seconds == null ? null : Long.valueOf(Math.round(seconds * 1000)));
  }

  private static List<String> ids(List<Node> nodes) {
    return nodes.stream().map(Node::id).toList();
  }
}
