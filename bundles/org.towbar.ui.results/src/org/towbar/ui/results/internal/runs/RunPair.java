package org.towbar.ui.results.internal.runs;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Signal;

/** The two runs whose difference is shown. */
@Creatable
@Singleton
public final class RunPair {
  /** The baseline, and the run that is judged against it. */
  public record Pair(Run before, Run after) {}

  private final Runs runs;
  private final Signal changed = new Signal();
  private @Nullable Pair picked;

  @Inject
  RunPair(Runs runs) {
    this.runs = runs;
    runs.changed().listen(this::followRuns);
  }

  /** The pair that the planner picked; until then, the current run and its neighbour. */
  public Optional<Pair> get() {
    List<Run> all = runs.all();
    if (picked != null || all.size() < 2) {
      return Optional.<Pair>ofNullable(picked);
    }
    int later = Math.max(1, runs.current().map(all::indexOf).orElse(1));
    return Optional.of(new Pair(all.get(later - 1), all.get(later)));
  }

  void set(Run before, Run after) {
    picked = new Pair(before, after);
    changed.fire();
  }

  Signal changed() {
    return changed;
  }

  private void followRuns() {
    Pair pair = picked;
    if (pair != null) {
      Optional<Run> before = successor(pair.before());
      Optional<Run> after = successor(pair.after());
      picked = before.isPresent() && after.isPresent() ? new Pair(before.get(), after.get()) : null;
    }
    changed.fire();
  }

  /** A live run is replaced at each edit, and the difference goes on with its replacement. */
  private Optional<Run> successor(Run run) {
    return runs.all().stream()
        .filter(
            other ->
                other == run
                    || run.kind() == Run.Kind.LIVE
                        && other.kind() == Run.Kind.LIVE
                        && run.source().stream().anyMatch(source -> other.isFrom(source.open())))
        .findFirst();
  }
}
