package org.towbar.solver;

import java.util.List;
import java.util.Set;
import org.towbar.model.Blocking;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.SettingGroup;

/**
 * A routing method, registered as an OSGi service. One instance serves many threads at once, so it
 * keeps no state between calls.
 */
public interface Solver {
  /** The word that selects it, as in {@code --method qpptw}. */
  String id();

  /** A few words for menus and tables. */
  String label();

  /** The rule under which its plans are free of conflict. */
  Blocking blocking();

  /** The operating rules that it can follow. The plan warns of any other that was asked for. */
  default Set<Rule> rules() {
    return Set.of();
  }

  /**
   * Its own settings, made by a {@link SettingGroup}. Each key starts with the solver's id and a
   * dot. Their values come with the others in {@link Problem#settings}.
   */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /**
   * Whether it can follow a rule. A solver that keeps a rule added after release 1.0 must say so
   * here, since one that was built before then may have promised "all" rules without knowing it.
   */
  default boolean follows(Rule rule) {
    return rule.isFromFirstRelease() && rules().contains(rule);
  }

  /** Whether it is one of the variants in the paper's comparison. */
  default boolean compared() {
    return false;
  }

  /**
   * Routes every task, blocking until done. Once cancelled it must, well within a second, either
   * throw a {@link CancellationException} or return the best legal solution that it has.
   */
  Solution solve(Problem problem, Progress progress);
}
