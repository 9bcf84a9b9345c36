package org.towbar.checks.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.towbar.checks.internal.Reach;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Scenario;
import org.towbar.model.WingspanCode;

/**
 * The largest code letter that can get from a runway to each edge and stand, and back. Whatever no
 * aircraft can reach is absent.
 */
public record LargestAircraft(Map<String, WingspanCode> byEdge, Map<String, WingspanCode> byStand) {
  public static final LargestAircraft NONE = new LargestAircraft(Map.of(), Map.of());

  /** By the code letters of edges and the limits of stands, as routing goes. */
  public static LargestAircraft byCodeLetters(Scenario scenario) {
    return of(new DesignRules(scenario), letter -> Set.of());
  }

  /** The same, but only on edges where the aircraft would also keep its clearances. */
  public static LargestAircraft byClearances(Scenario scenario) {
    DesignRules rules = new DesignRules(scenario);
    ObstacleClearances obstacles = new ObstacleClearances(rules);
    ParallelClearances parallels = new ParallelClearances(rules);
    return of(
        rules,
        letter -> {
          Set<String> tight = new HashSet<>();
          rules.taxiways().stream()
              .filter(edge -> !obstacles.breaches(edge, letter).isEmpty())
              .forEach(edge -> tight.add(edge.id()));
          for (Breach breach :
              parallels.breaches(edge -> admits(edge, letter) ? letter : rules.code(edge))) {
            tight.add(breach.edge().id());
            breach.others().forEach(other -> tight.add(other.id()));
          }
          return tight;
        });
  }

  private static LargestAircraft of(
      DesignRules rules, Function<WingspanCode, Set<String>> tooTight) {
    Layout layout = rules.layout();
    Map<String, WingspanCode> byEdge = new HashMap<>();
    Map<String, WingspanCode> byStand = new HashMap<>();
    for (WingspanCode letter : WingspanCode.values()) {
      Set<String> tight = tooTight.apply(letter);
      Predicate<Node> fits =
          node ->
              node.kind() != NodeKind.STAND
                  || rules.largestSpanMetres(node).isEmpty()
                  || rules.aircraft(node).wingspanCode().admits(letter);
      Predicate<Edge> open =
          edge ->
              edge.usable()
                  && admits(edge, letter)
                  && !tight.contains(edge.id())
                  && fits.test(layout.node(edge.from()))
                  && fits.test(layout.node(edge.to()));
      Reach reach = new Reach(layout, open);
      layout.edges().stream()
          .filter(open)
          .filter(reach::includes)
          .forEach(edge -> byEdge.put(edge.id(), letter));
      layout.stands().stream()
          .filter(reach::isRoutable)
          .forEach(stand -> byStand.put(stand.id(), letter));
    }
    return new LargestAircraft(byEdge, byStand);
  }

  private static boolean admits(Edge edge, WingspanCode letter) {
    WingspanCode limit = edge.largestCode();
    return limit == null || limit.admits(letter);
  }
}
