package org.towbar.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One direction of a runway.
 *
 * @param name such as {@code 01L}
 * @param runway the name of the whole runway
 * @param threshold where the pavement begins, and so a take-off from the full length
 * @param connections the nodes where aircraft can get on or off, in order from the threshold
 * @param displacedMetres from the start of the pavement to the landing threshold
 */
public record RunwayEnd(
    String name, String runway, Point threshold, List<Node> connections, double displacedMetres) {
  private static final Pattern DESIGNATOR =
      Pattern.compile("(?:RUNWAY|RWY|RW)?0*(\\d{1,2})([LRC]?)");

  public RunwayEnd {
    connections = List.copyOf(connections);
  }

  /** An end whose threshold is not displaced. */
  public RunwayEnd(String name, String runway, Point threshold, List<Node> connections) {
    this(name, runway, threshold, connections, 0);
  }

  /** Spells a designator the usual way, so that {@code rwy 9l} gives {@code 09L}. */
  public static String normalise(String designator) {
    String compact = designator.replaceAll("[\\s\\h]", "").toUpperCase(Locale.ROOT);
    Matcher matcher = DESIGNATOR.matcher(compact);
    if (!matcher.matches()) {
      return compact;
    }
    return (matcher.group(1).length() == 1 ? "0" : "") + matcher.group(1) + matcher.group(2);
  }

  /** Whether two normalised designators, such as 01 and 18L, are within 20 degrees of opposite. */
  public static boolean areOpposed(String one, String other) {
    Matcher first = DESIGNATOR.matcher(one);
    Matcher second = DESIGNATOR.matcher(other);
    return first.matches()
        && second.matches()
        && Math.abs(
                Math.abs(Integer.parseInt(first.group(1)) - Integer.parseInt(second.group(1))) - 18)
            <= 2;
  }

  /** The designator for a true bearing in degrees, such as {@code 09} for east. */
  public static String designatorFor(double bearing) {
    return normalise(Long.toString(Math.floorMod(Math.round(bearing / 10) - 1, 36) + 1));
  }

  /** Where departures may enter, best first: those marked for it, or else nearest the threshold. */
  public List<Node> entries() {
    List<Node> marked = marked(Node::entryFor);
    return marked.isEmpty() ? connections : marked;
  }

  /**
   * Where an arrival may leave, best first: those marked for it; or else the ones beyond its
   * landing roll, nearest first, followed by the ones short of it, farthest first.
   */
  public List<Node> exits(SizeClass size) {
    List<Node> exits = new ArrayList<>(marked(Node::exitFor));
    if (exits.isEmpty()) {
      List<Node> tooEarly = new ArrayList<>();
      for (Node node : connections) {
        boolean beyond =
            threshold.distanceTo(node.position()) >= displacedMetres + size.landingRollMetres();
        (beyond ? exits : tooEarly).add(node);
      }
      Collections.reverse(tooEarly);
      exits.addAll(tooEarly);
    }
    return exits;
  }

  private List<Node> marked(Function<Node, String> mark) {
    return connections.stream()
        .filter(node -> !mark.apply(node).isEmpty() && normalise(mark.apply(node)).equals(name))
        .toList();
  }
}
