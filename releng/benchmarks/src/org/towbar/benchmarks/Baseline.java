package org.towbar.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.towbar.model.Link;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;

/** The same flights' plain shortest paths by JGraphT, on a graph that is built beforehand. */
@State(Scope.Benchmark)
public class Baseline {
  @Param({"day", "week"})
  public String traffic;

  private final DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> graph =
      new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
  private List<Task> tasks;

  @Setup
  public void build() throws IOException {
    Scenario scenario = Traffic.named(traffic);
    Airfield airfield = Airfield.of(scenario.layout(), scenario.settings());
    tasks = airfield.problem(scenario.flights(), Progress.NONE).tasks();
    IntStream.range(0, airfield.network().vertices().size()).forEach(graph::addVertex);
    for (Link link : airfield.network().links()) {
      graph.setEdgeWeight(graph.addEdge(link.from(), link.to()), link.ms());
      if (!link.oneWay()) {
        graph.setEdgeWeight(graph.addEdge(link.to(), link.from()), link.ms());
      }
    }
  }

  @Benchmark
  public void dijkstra(Blackhole paths) {
    DijkstraShortestPath<Integer, DefaultWeightedEdge> search = new DijkstraShortestPath<>(graph);
    for (Task task : tasks) {
      paths.consume(search.getPath(task.origin(), task.destination()));
    }
  }
}
