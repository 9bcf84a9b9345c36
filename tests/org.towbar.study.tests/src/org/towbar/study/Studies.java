package org.towbar.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Planner;
import org.towbar.solver.Progress;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;

/** Shorthand for the tests. */
final class Studies {
  private Studies() {}

  static StudyResult run(StudyKind kind, Scenario scenario, Map<Parameter, String> options) {
    return Study.of(kind, scenario, options).run(Progress.NONE);
  }

  static Plan solve(Scenario scenario) {
    return Planner.plan(
        scenario,
        Methods.installed().find(scenario.settings().get(Settings.METHOD)),
        Progress.NONE);
  }

  /** A figure from the first row that has all the given cells. */
  static double cell(StudyResult result, String column, Object... cells) {
    return result.sheet().rows().stream()
        .filter(row -> row.cells().containsAll(List.of(cells)))
        .findFirst()
        .orElseThrow()
        .number(result.sheet().column(column));
  }

  static String write(StudyFormat format, StudyResult result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(result, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
