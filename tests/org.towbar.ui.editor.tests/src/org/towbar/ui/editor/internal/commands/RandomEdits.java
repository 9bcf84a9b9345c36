package org.towbar.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.towbar.drawing.map.AirportMap;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.workspace.Selection;

/** Makes edits of every kind at random, such as the tools and views could make. */
final class RandomEdits {
  static final int KINDS = 20;

  private final Random random;
  private Layout layout;

  /** The nodes around the place where the planner is working. */
  private List<Node> nearby;

  RandomEdits(long seed) {
    random = new Random(seed);
  }

  Edit next(Layout present) {
    layout = present;
    Point focus =
        layout.node(layout.edges().get(random.nextInt(layout.edges().size())).from()).position();
    nearby =
        layout.nodes().stream()
            .filter(node -> !layout.edgesAt(node.id()).isEmpty())
            .sorted(Comparator.comparingDouble(node -> node.position().distanceTo(focus)))
            .limit(8)
            .toList();
    Edge edge = edge();
    return switch (random.nextInt(KINDS)) {
      case 0 -> new AddTaxiway(List.of(anchor(), anchor(), anchor()));
      case 1 -> new AddRunway(anchor(), anchor());
      case 2 ->
          new AddStands(new StandSites(AirportMap.of(layout, "")).row(point(), point(), 45), "B1");
      case 3 -> new AddHoldingPoint(onEdge());
      case 4 ->
          new MoveElements(selection(), random.nextGaussian() * 20, random.nextGaussian() * 20);
      case 5 -> new AttachNode(node().id(), onEdge());
      case 6 -> new MergeNodes(List.of(node().id(), node().id(), edge.to()));
      case 7 -> new JoinEdges(new LinkedHashSet<>(EdgeGroups.wholeOf(layout, edge)));
      case 8 -> new SplitEdges(List.of(onEdge(), onEdge()));
      case 9 -> new ReverseEdges(selection().edges());
      case 10 -> new MakeOneWay(new LinkedHashSet<>(EdgeGroups.wholeOf(layout, edge)));
      case 11 -> new BendEdge(edge.id(), List.of(point(), point()));
      case 12 -> new RoundCorners(new LinkedHashSet<>(EdgeGroups.wholeOf(layout, edge)));
      case 13 -> new ReconnectEdge(edge.id(), random.nextBoolean(), anchor());
      case 14 -> new DeleteElements(selection(), Set.of());
      case 15 -> ChangeEdges.closing(selection().edges(), random.nextBoolean());
      case 16 -> new RenameNodes(List.of(node().id(), node().id()), "" + random.nextInt(40));
      case 17 -> new RenameEdges(List.of(edge.id()), "K" + random.nextInt(1000));
      case 18 -> new PasteElements(Clipping.of(layout, selection()), random.nextInt(3) * 50, 0);
      default ->
          new SetBackdrop("backdrop", new Backdrop("a.png", point(), 1, 0, random.nextDouble()));
    };
  }

  private Node node() {
    return nearby.get(random.nextInt(nearby.size()));
  }

  private Edge edge() {
    List<Edge> edges = layout.edgesAt(node().id());
    return edges.get(random.nextInt(edges.size()));
  }

  private Point point() {
    return node().position().plus(random.nextGaussian() * 40, random.nextGaussian() * 40);
  }

  private Anchor.OnEdge onEdge() {
    Edge edge = edge();
    Polyline line = layout.line(edge);
    return new Anchor.OnEdge(edge.id(), line.pointAt(line.lengthMetres() * random.nextDouble()));
  }

  private Anchor anchor() {
    Node node = node();
    return switch (random.nextInt(3)) {
      case 0 -> new Anchor.AtNode(node.id(), node.position());
      case 1 -> onEdge();
      default -> new Anchor.Free(point());
    };
  }

  private Selection selection() {
    Edge edge = edge();
    return Selection.ofLayout(List.of(node().id(), edge.to()), List.of(edge.id(), edge().id()));
  }
}
