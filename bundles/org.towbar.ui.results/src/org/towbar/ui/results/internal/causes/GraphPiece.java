package org.towbar.ui.results.internal.causes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.graph.DirectedGraph;
import org.eclipse.draw2d.graph.DirectedGraphLayout;
import org.eclipse.draw2d.graph.Edge;
import org.eclipse.draw2d.graph.Node;
import org.eclipse.swt.graphics.Font;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.CauseGraph;

/** One connected piece of the graph, with causes to the left of their effects. */
final class GraphPiece extends Figure {
  /** Around each box: the sides leave room for the arrows' labels. */
  private static final Insets PADDING = new Insets(6, 44, 6, 44);

  private static final int MARGIN = 10;

  private final List<FlightFigure> flights = new ArrayList<>();

  @SuppressWarnings("unchecked") // Draw2d's lists are raw.
  GraphPiece(Analysis analysis, List<CauseGraph.Arrow> arrows, Font font) {
    DirectedGraph graph = new DirectedGraph();
    graph.setDirection(PositionConstants.EAST);
    graph.setDefaultPadding(new Insets(PADDING));
    Map<Integer, Node> nodes = new LinkedHashMap<>();
    for (int flight : Excerpt.flights(arrows)) {
      FlightFigure figure = new FlightFigure(analysis, flight, font);
      flights.add(figure);
      nodes.put(flight, new Node(figure));
    }
    // The layout starts arrows at the side of a rank's widest box, so all get the same size.
    Dimension boxSize = new Dimension();
    flights.forEach(figure -> boxSize.union(figure.getSize()));
    flights.forEach(figure -> figure.setSize(boxSize));
    nodes.values().forEach(node -> node.setSize(boxSize));
    graph.nodes.addAll(nodes.values());
    List<Edge> edges =
        arrows.stream()
            .map(arrow -> new Edge(arrow, nodes.get(arrow.blocker()), nodes.get(arrow.delayed())))
            .toList();
    graph.edges.addAll(edges);
    new DirectedGraphLayout().visit(graph);
    edges.forEach(edge -> add(new ArrowFigure((CauseGraph.Arrow) edge.data, edge.getPoints())));
    for (Node node : nodes.values()) {
      FlightFigure figure = (FlightFigure) node.data;
      figure.setLocation(new Point(node.x, node.y));
      add(figure);
    }
    Dimension size = graph.getLayoutSize();
    setPreferredSize(size.width, size.height + MARGIN);
  }

  List<FlightFigure> flights() {
    return flights;
  }

  @Override
  protected boolean useLocalCoordinates() {
    return true;
  }
}
