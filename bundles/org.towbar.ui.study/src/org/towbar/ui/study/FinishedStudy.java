package org.towbar.ui.study;

import java.time.LocalTime;
import org.towbar.model.Scenario;
import org.towbar.study.result.StudyResult;
import org.towbar.ui.workspace.OpenScenario;

/** A result, with the open scenario that it was made from. */
record FinishedStudy(
    StudyResult result, OpenScenario source, Scenario snapshot, LocalTime finished) {
  String label() {
    return "%s, %s (%tT)".formatted(result.title(), snapshot.name(), finished);
  }

  boolean isStale() {
    return !source.scenario().equals(snapshot);
  }
}
