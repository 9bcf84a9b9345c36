package org.towbar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The rules of an airport's stands, and the stays that the planner has pinned to theirs.
 *
 * @param byStand the rules under the ids of the stands' nodes; a stand that is absent has none
 * @param pinned the ids of flights whose stay no allocation may move: the flight that begins the
 *     stay, or if there is none, the one that ends it
 */
public record StandRules(Map<String, StandRule> byStand, Set<String> pinned) {

  public static final StandRules NONE = new StandRules(Map.of(), Set.of());

  public StandRules {
    Map<String, StandRule> kept = new LinkedHashMap<>(byStand);
    kept.values().removeIf(StandRule.NONE::equals);
    byStand = Collections.unmodifiableMap(kept);
    pinned = Collections.unmodifiableSet(new TreeSet<>(pinned));
  }

  public StandRule of(String standId) {
    return byStand.getOrDefault(standId, StandRule.NONE);
  }

  public StandRules with(String standId, StandRule rule) {
    Map<String, StandRule> changed = new LinkedHashMap<>(byStand);
    changed.put(standId, rule);
    return new StandRules(changed, pinned);
  }

  /** Without any word of nodes that the layout lacks, so that a new node cannot inherit it. */
  public StandRules onlyIn(Layout layout) {
    Predicate<String> exists = id -> layout.findNode(id).isPresent();
    Map<String, StandRule> kept = new LinkedHashMap<>(byStand);
    kept.keySet().removeIf(exists.negate());
    kept.replaceAll(
        (id, rule) -> rule.withExcludes(rule.excludes().stream().filter(exists).toList()));
    return kept.equals(byStand) ? this : new StandRules(kept, pinned);
  }

  public StandRules withPinned(Set<String> value) {
    return new StandRules(byStand, value);
  }
}
