package org.towbar.ui.results.internal.runs;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.towbar.model.Clock;
import org.towbar.model.Keywords;
import org.towbar.model.Settings;
import org.towbar.ui.workspace.Run;

/** How a run is described in lists. */
final class RunNames {
  private RunNames() {}

  /** Such as {@code Live: qpptw, blocking}. */
  static String variant(Run run, boolean stale) {
    String kind =
        switch (run.kind()) {
          case LIVE -> "Live: ";
          case REOPENED -> "File: ";
          case SOLVED, COMPARED, KEPT -> "";
        };
    String variant = run.plan().method() + ", " + Keywords.of(run.plan().pushback());
    boolean kept = run.keptIn().isPresent();
    if (stale) {
      return (kept ? "Kept, stale: " : "Stale: ") + variant;
    }
    return (kept ? "Kept: " : kind) + variant;
  }

  static String time(Run run) {
    long ms = Clock.toMs(run.finished());
    return run.finished().toLocalDate().equals(LocalDate.now())
        ? Clock.timeOfDay(ms)
        : Clock.format(ms);
  }

  /** Enough to tell it from every other run. */
  static String full(Run run) {
    return run.plan().name() + ": " + variant(run, false) + ", " + time(run);
  }

  /** The settings that are not at their defaults, apart from those in its name. */
  static String settings(Run run) {
    Settings settings = run.plan().settings();
    String changed =
        Settings.all().stream()
            .filter(setting -> setting != Settings.METHOD && setting != Settings.PUSHBACK)
            .filter(setting -> !settings.isDefault(setting))
            .map(setting -> setting.key() + " " + settings.text(setting))
            .collect(Collectors.joining(", "));
    return changed.isEmpty() ? "defaults" : changed;
  }
}
