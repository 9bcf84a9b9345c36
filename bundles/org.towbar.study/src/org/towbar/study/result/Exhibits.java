package org.towbar.study.result;

import java.util.List;
import java.util.Optional;
import org.towbar.analysis.table.Table;
import org.towbar.report.NamedPlan;

/**
 * What some studies have to show besides their sheet and their charts.
 *
 * @param overview the sheet as people should read it, where it has too many columns for that
 * @param plans the baseline and any options on a day that runs to schedule, for a report or a
 *     replay
 */
public record Exhibits(Optional<Table> overview, List<NamedPlan> plans) {
  public static final Exhibits NONE = new Exhibits(Optional.empty(), List.of());

  public Exhibits {
    plans = List.copyOf(plans);
  }
}
