package org.towbar.solver;

import java.util.Arrays;
import java.util.List;
import org.towbar.model.Link;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.NodeKind;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.solver.runway.RunwayModel;

/**
 * A network as arcs and turns on integer ids, for searching. An arc is a link in one direction. A
 * turn leads from one arc to the next: never back along the same link, through a stand, or more
 * sharply than the settings allow.
 */
public final class Graph {
  private static final long MOST_TURNS = 20_000_000;

  private final int[] heads;
  private final int[] linkMs;
  private final boolean[] stands;
  private final Buckets leaving;
  private final Buckets entering;
  private final Buckets turns;
  private final Buckets turnsOnto;
  private final int[] turnFrom;
  private final double[] turnDegrees;
  private final int[] turnMs;
  private final boolean turnsMatter;

  Graph(Network network, Settings settings) {
    int vertexCount = network.vertices().size();
    heads = new int[2 * network.links().size()];
    linkMs = new int[network.links().size()];
    stands = new boolean[vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      stands[vertex] = network.vertex(vertex).kind() == NodeKind.STAND;
    }
    Buckets.Builder out = new Buckets.Builder(vertexCount);
    Buckets.Builder in = new Buckets.Builder(vertexCount);
    for (int index = 0; index < linkMs.length; index++) {
      Link link = network.link(index);
      linkMs[index] = (int) Math.min(link.ms(), Distances.UNREACHABLE);
      heads[2 * index] = link.to();
      heads[2 * index + 1] = link.from();
      for (int arc = 2 * index; arc <= 2 * index + (link.oneWay() ? 0 : 1); arc++) {
        out.add(tail(arc), arc);
        in.add(head(arc), arc);
      }
    }
    leaving = out.build();
    entering = in.build();
    turnsMatter = settings.follows(Rule.TURN_LIMIT) || settings.follows(Rule.SLOW_ZONES);
    turns = findTurns(network, settings);
    turnMs = new int[turns.size()];
    turnFrom = new int[turns.size()];
    turnDegrees = new double[turns.size()];
    Buckets.Builder onto = new Buckets.Builder(heads.length);
    for (int arc = 0; arc < heads.length; arc++) {
      for (int turn = firstTurn(arc); turn < firstTurn(arc + 1); turn++) {
        turnFrom[turn] = arc;
        onto.add(turnArc(turn), turn);
        if (turnsMatter) {
          turnDegrees[turn] = degrees(network, arc, turnArc(turn));
          turnMs[turn] = (int) settings.turnMs(turnDegrees[turn]);
        }
      }
    }
    turnsOnto = onto.build();
  }

  /** The same arcs and turns at the pace of one class of aircraft. */
  Graph(Graph full, TravelTimes times) {
    heads = full.heads;
    stands = full.stands;
    leaving = full.leaving;
    entering = full.entering;
    turns = full.turns;
    turnsOnto = full.turnsOnto;
    turnFrom = full.turnFrom;
    turnDegrees = full.turnDegrees;
    turnsMatter = full.turnsMatter;
    linkMs = new int[full.linkMs.length];
    Arrays.setAll(linkMs, link -> (int) Math.min(times.linkMs(link), Distances.UNREACHABLE));
    turnMs = new int[turnDegrees.length];
    Arrays.setAll(turnMs, turn -> (int) times.turnMs(turnDegrees[turn]));
  }

  private Buckets findTurns(Network network, Settings settings) {
    boolean limited = settings.follows(Rule.TURN_LIMIT);
    LinksAt linksAt = RunwayModel.of(settings).plansMovements() ? new LinksAt(network) : null;
    double sharpest = settings.get(Settings.SHARPEST_TURN);
    Buckets.Builder found = new Buckets.Builder(heads.length);
    long count = 0;
    for (int i = 0; i < entering.size(); i++) {
      int arc = entering.item(i);
      int vertex = head(arc);
      // Where only two links meet there is no choice, and the other way is to turn on a runway.
      boolean corner = linksAt != null && linksAt.of(vertex).size() == 2;
      count += firstExit(vertex + 1) - firstExit(vertex);
      if (count > MOST_TURNS) {
        throw new IllegalArgumentException(
            "Too many edges meet at node " + network.vertex(vertex).id());
      }
      for (int exit = firstExit(vertex); !stands[vertex] && exit < firstExit(vertex + 1); exit++) {
        int next = exitArc(exit);
        if (link(next) != link(arc)
            && (!limited || corner || degrees(network, arc, next) <= sharpest)) {
          found.add(arc, next);
        }
      }
    }
    return found.build();
  }

  private double degrees(Network network, int arc, int next) {
    return network.turnDegrees(link(arc), head(arc), link(next));
  }

  public int vertexCount() {
    return stands.length;
  }

  /**
   * Twice the number of links. The reverse arc of a one-way link exists, but nothing leads to it.
   */
  public int arcCount() {
    return heads.length;
  }

  public int link(int arc) {
    return arc >> 1;
  }

  public int head(int arc) {
    return heads[arc];
  }

  public int tail(int arc) {
    return heads[arc ^ 1];
  }

  /** The unimpeded time along an arc. */
  public int ms(int arc) {
    return linkMs[arc >> 1];
  }

  /** A vertex's exits are numbered from {@code firstExit(v)} up to {@code firstExit(v + 1)}. */
  public int firstExit(int vertex) {
    return leaving.start(vertex);
  }

  public int exitArc(int exit) {
    return leaving.item(exit);
  }

  /** An arc's turns are numbered from {@code firstTurn(a)} up to {@code firstTurn(a + 1)}. */
  public int firstTurn(int arc) {
    return turns.start(arc);
  }

  /** The arc that a turn leads onto. */
  public int turnArc(int turn) {
    return turns.item(turn);
  }

  /** The time that a turn adds to the arc that it leads onto. */
  public int turnMs(int turn) {
    return turnMs[turn];
  }

  /** The arc by which a step of a route goes. */
  public int arc(Trajectory path, int step) {
    int forwards = 2 * path.link(step);
    return tail(forwards) == path.vertex(step) ? forwards : forwards + 1;
  }

  /** The arc that a turn leads from. */
  int turnFrom(int turn) {
    return turnFrom[turn];
  }

  /** For each arc, the turns that lead onto it. */
  Buckets turnsOnto() {
    return turnsOnto;
  }

  /** The arcs as a route with no times yet. */
  Trajectory path(List<Integer> arcs) {
    int[] vertices = new int[arcs.size() + 1];
    int[] links = new int[arcs.size()];
    vertices[0] = tail(arcs.get(0));
    for (int step = 0; step < links.length; step++) {
      links[step] = link(arcs.get(step));
      vertices[step + 1] = head(arcs.get(step));
    }
    return new Trajectory(vertices, links, new long[vertices.length]);
  }

  boolean isStand(int vertex) {
    return stands[vertex];
  }

  /** Whether the time still to go depends on the arc by which a vertex was reached. */
  boolean turnsMatter() {
    return turnsMatter;
  }

  Buckets entering() {
    return entering;
  }
}
