package org.towbar.ui.editor.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Runway;
import org.towbar.ui.editor.internal.commands.EdgeGroups;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.Element;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.workspace.Selection;

/** Sorts a layout's nodes and edges into a tree, in which each of them has one line. */
final class Outline {
  /** Trees are slow to open a branch much longer than this. */
  private static final int LONGEST_BRANCH = 100;

  private static final Comparator<OutlineEntry> BY_TEXT =
      Comparator.comparing(OutlineEntry::text, Column::naturally);

  private final Layout layout;
  private final List<OutlineEntry> roots;
  private final Map<String, OutlineEntry> parents = new HashMap<>();
  private final Map<String, OutlineEntry> byKey = new HashMap<>();

  Outline(Layout layout) {
    this.layout = layout;
    roots =
        Stream.of(
                group("Runways", "runway", layout.places().runways().stream().map(this::runway)),
                group("Taxiways", "taxiway", taxiways()),
                group("Stands", "stand", nodes(NodeKind.STAND)),
                group("Holding points", "holding-point", nodes(NodeKind.HOLDING_POINT)),
                group(
                    "Unnamed taxiways",
                    "taxiway",
                    edges(edge -> isTaxiway(edge) && edge.name().isEmpty())),
                group("Lead-ins", "lead-in", edges(edge -> edge.kind() == EdgeKind.LEAD_IN)),
                group("Junctions", "junction", nodes(NodeKind.JUNCTION)))
            .filter(group -> !group.children().isEmpty())
            .toList();
    roots.stream()
        .flatMap(OutlineEntry::andBelow)
        .forEach(
            entry -> {
              byKey.put(entry.key(), entry);
              entry.children().forEach(child -> parents.put(child.key(), entry));
            });
  }

  Layout layout() {
    return layout;
  }

  List<OutlineEntry> roots() {
    return roots;
  }

  Optional<OutlineEntry> parentOf(OutlineEntry entry) {
    return Optional.ofNullable(parents.get(entry.key()));
  }

  /**
   * The lines for a selection: one if it is a whole taxiway or runway, or else one for each part.
   */
  List<OutlineEntry> entriesFor(Selection selection) {
    List<OutlineEntry> each =
        Element.in(selection, layout).stream()
            .map(element -> byKey.get(key(element)))
            .filter(Objects::nonNull)
            .toList();
    return each.stream()
        .limit(1)
        .flatMap(first -> parentOf(first).stream())
        .filter(
            parent ->
                parent.selection().equals(Selection.ofLayout(selection.nodes(), selection.edges())))
        .findFirst()
        .map(List::of)
        .orElse(each);
  }

  /** What is called by the words, exact names first, then beginnings, then the rest. */
  List<OutlineEntry> find(String words) {
    String wanted = compact(words);
    return roots.stream()
        .flatMap(OutlineEntry::andBelow)
        .filter(entry -> likeness(entry, wanted) > 0)
        .sorted(Comparator.comparingInt(entry -> -likeness(entry, wanted)))
        .limit(LONGEST_BRANCH)
        .toList();
  }

  private static int likeness(OutlineEntry entry, String wanted) {
    String name = compact(entry.name());
    if (name.isEmpty()) {
      return compact(entry.key()).endsWith(":" + wanted) ? 1 : 0;
    }
    if (Stream.of(name.split("/")).anyMatch(wanted::equals) || name.equals(wanted)) {
      return 4;
    }
    return name.startsWith(wanted) ? 3 : name.contains(wanted) ? 2 : 0;
  }

  private static String compact(String text) {
    return text.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private static String key(Element element) {
    return element.kind() + ":" + element.id();
  }

  private static boolean isTaxiway(Edge edge) {
    return edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON;
  }

  private static OutlineEntry group(String title, String icon, Stream<OutlineEntry> members) {
    List<OutlineEntry> sorted = members.sorted(BY_TEXT).toList();
    List<OutlineEntry> branches = new ArrayList<>();
    for (int from = 0;
        sorted.size() > LONGEST_BRANCH && from < sorted.size();
        from += LONGEST_BRANCH) {
      List<OutlineEntry> part =
          sorted.subList(from, Math.min(sorted.size(), from + LONGEST_BRANCH));
      String range = firstWord(part.get(0)) + " to " + firstWord(part.get(part.size() - 1));
      branches.add(new OutlineEntry(title + from, range, "", icon, Selection.NONE, part));
    }
    return new OutlineEntry(
        title,
        title + " (" + sorted.size() + ")",
        "",
        icon,
        Selection.NONE,
        branches.isEmpty() ? sorted : branches);
  }

  private static String firstWord(OutlineEntry entry) {
    return entry.name().isEmpty() ? entry.text().split(":")[0] : entry.name();
  }

  private OutlineEntry runway(Runway runway) {
    List<String> edgeIds = EdgeGroups.edgesOf(layout, runway);
    List<String> nodeIds = runway.nodes().stream().map(Node::id).toList();
    List<OutlineEntry> parts =
        Stream.concat(
                edgeIds.stream().map(layout::edge).map(this::edge),
                runway.nodes().stream()
                    .filter(node -> node.kind() == NodeKind.RUNWAY)
                    .map(this::node))
            .toList();
    Selection whole = Selection.ofLayout(edgeIds.isEmpty() ? nodeIds : List.of(), edgeIds);
    return new OutlineEntry(
        "runway " + runway.name(), runway.name(), runway.name(), "runway", whole, parts);
  }

  private Stream<OutlineEntry> taxiways() {
    Map<String, List<Edge>> byName =
        layout.edges().stream()
            .filter(edge -> isTaxiway(edge) && !edge.name().isEmpty())
            .collect(Collectors.groupingBy(Edge::name));
    return byName.entrySet().stream().map(named -> taxiway(named.getKey(), named.getValue()));
  }

  private OutlineEntry taxiway(String name, List<Edge> edges) {
    long closed = edges.stream().filter(Edge::closed).count();
    String text =
        name + (closed == 0 ? "" : closed == edges.size() ? " (closed)" : " (partly closed)");
    Selection whole = Selection.ofLayout(List.of(), edges.stream().map(Edge::id).toList());
    return new OutlineEntry(
        "taxiway " + name, text, name, "taxiway", whole, edges.stream().map(this::edge).toList());
  }

  private Stream<OutlineEntry> nodes(NodeKind kind) {
    return layout.nodes().stream().filter(node -> node.kind() == kind).map(this::node);
  }

  private OutlineEntry node(Node node) {
    String icon = node.kind() == NodeKind.RUNWAY ? "junction" : Keywords.of(node.kind());
    Selection itself = Selection.ofLayout(List.of(node.id()), List.of());
    return new OutlineEntry(
        key(Element.node(node.id())), node.label(), node.name(), icon, itself, List.of());
  }

  private Stream<OutlineEntry> edges(Predicate<Edge> wanted) {
    return layout.edges().stream().filter(wanted).map(this::edge);
  }

  private OutlineEntry edge(Edge edge) {
    String text = edge.id() + ": " + Captions.details(layout, edge);
    String icon = isTaxiway(edge) ? "taxiway" : Keywords.of(edge.kind());
    Selection itself = Selection.ofLayout(List.of(), List.of(edge.id()));
    return new OutlineEntry(key(Element.edge(edge.id())), text, "", icon, itself, List.of());
  }
}
