package org.towbar.ui.workspace;

import java.util.List;
import org.towbar.analysis.compare.Comparison;

/** The paper's variants side by side, each of them also a run that the other views can show. */
public record ComparisonRun(Comparison comparison, List<Run> runs, Run.Source source) {
  public ComparisonRun {
    runs = List.copyOf(runs);
  }

  public boolean isStale() {
    return source.isStale();
  }
}
