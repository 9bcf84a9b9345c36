package org.towbar.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Pushback;

/** Every result so far, oldest first, and the one that the result views show. */
public final class Runs {
  private final List<Run> runs = new ArrayList<>();
  private final List<ComparisonRun> comparisons = new ArrayList<>();
  private final Signal changed = new Signal();
  private final Signal currentChanged = new Signal();
  private @Nullable Run current;

  public Runs(Scenarios scenarios) {
    scenarios
        .changed()
        .listen(() -> remove(runs.stream().filter(run -> isOrphan(run, scenarios)).toList()));
  }

  /** Nobody asked for a live run, so it goes when its scenario is closed. */
  private static boolean isOrphan(Run run, Scenarios scenarios) {
    return run.kind() == Run.Kind.LIVE
        && run.keptIn().isEmpty()
        && scenarios.all().stream().noneMatch(run::isFrom);
  }

  public List<Run> all() {
    return List.copyOf(runs);
  }

  public Optional<Run> current() {
    return Optional.ofNullable(current);
  }

  /** The comparison that the current run belongs to, or failing that the latest. */
  public Optional<ComparisonRun> comparison() {
    Run shown = current;
    return comparisons.stream()
        .filter(each -> shown != null && each.runs().contains(shown))
        .findFirst()
        .or(() -> comparisons.stream().reduce((earlier, later) -> later));
  }

  /** Fires when runs come, go or may have become stale, and when another becomes current. */
  public Signal changed() {
    return changed;
  }

  /** Fires only when another run becomes current: the one for views that are costly to fill. */
  public Signal currentChanged() {
    return currentChanged;
  }

  public void setCurrent(Run run) {
    update(run);
  }

  /** Adds a run and makes it current, unless it is live and the planner is looking at another. */
  public void add(Run run) {
    Run shown = current;
    boolean live = run.kind() == Run.Kind.LIVE;
    Predicate<Run> sameScenario =
        other -> run.source().stream().anyMatch(s -> other.isFrom(s.open()));
    if (live) {
      runs.removeIf(
          sameScenario.and(other -> other.kind() == Run.Kind.LIVE && other.keptIn().isEmpty()));
    }
    runs.add(run);
    boolean keep =
        live
            && shown != null
            && shown.kind() != Run.Kind.LIVE
            && sameScenario.test(shown)
            && !shown.isStale();
    update(keep ? shown : run);
  }

  /** Records where a run is kept, or with null that it no longer is. */
  public void setKept(Run run, @Nullable Path folder) {
    run.setKeptIn(folder);
    changed.fire();
  }

  /** Lists a run from an earlier session, in place of any that was kept in the same folder. */
  public void restore(Run run, Path folder) {
    remove(runs.stream().filter(other -> other.keptIn().equals(Optional.of(folder))).toList());
    run.setKeptIn(folder);
    runs.add(run);
    runs.sort(Comparator.comparing(Run::finished));
    update(current().orElse(run));
  }

  /** Adds a comparison's runs, and makes current the first in which pushback blocks. */
  public void add(ComparisonRun comparison) {
    comparisons.add(comparison);
    runs.addAll(comparison.runs());
    update(
        comparison.runs().stream()
            .filter(run -> run.plan().pushback() == Pushback.BLOCKING)
            .findFirst()
            .orElse(comparison.runs().get(0)));
  }

  /** Forgets runs. A comparison goes with the last of its own. */
  public void remove(Collection<Run> gone) {
    runs.removeAll(gone);
    comparisons.removeIf(comparison -> Collections.disjoint(comparison.runs(), runs));
    Run shown = current;
    if (shown != null && gone.contains(shown)) {
      shown = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    }
    update(shown);
  }

  private void update(@Nullable Run shown) {
    if (shown != current) {
      current = shown;
      currentChanged.fire();
    }
    changed.fire();
  }
}
