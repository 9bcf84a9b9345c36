package org.towbar.ui.study;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.study.kept.Origin;
import org.towbar.study.result.StudyResult;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Scenarios;

/** A result, with the scenarios that it was made from. */
final class FinishedStudy {
  private final StudyResult result;
  private final List<Run.Source> sources;
  private final LocalDateTime finished;
  private final Map<Origin, Boolean> staleOnDisk;
  private @Nullable Path keptIn;

  /**
   * The first source is the study's own scenario.
   *
   * @param staleOnDisk for a kept study's options, which need not be open: whether each file had
   *     changed when the study was read
   */
  FinishedStudy(
      StudyResult result,
      List<Run.Source> sources,
      LocalDateTime finished,
      Map<Origin, Boolean> staleOnDisk) {
    this.result = result;
    this.sources = List.copyOf(sources);
    this.finished = finished;
    this.staleOnDisk = new LinkedHashMap<>(staleOnDisk);
  }

  StudyResult result() {
    return result;
  }

  List<Run.Source> sources() {
    return sources;
  }

  /** The options of a study that was read from its folder. */
  List<Origin> filedOptions() {
    return List.copyOf(staleOnDisk.keySet());
  }

  LocalDateTime finished() {
    return finished;
  }

  Optional<Path> keptIn() {
    return Optional.ofNullable(keptIn);
  }

  void setKeptIn(@Nullable Path folder) {
    keptIn = folder;
  }

  String label() {
    return "%s, %s (%tF %<tT)".formatted(result.title(), result.scenario().name(), finished);
  }

  /** The title of a scenario that has changed since, if any has. */
  Optional<String> outgrownBy(Scenarios scenarios) {
    return sources.stream()
        .filter(Run.Source::isStale)
        .map(source -> source.open().title())
        .findFirst()
        .or(
            () ->
                staleOnDisk.keySet().stream()
                    .filter(option -> isStale(option, scenarios))
                    .map(option -> String.valueOf(option.file().getFileName()))
                    .findFirst());
  }

  private boolean isStale(Origin option, Scenarios scenarios) {
    return scenarios.all().stream()
        .filter(open -> open.file().equals(Optional.of(option.file())))
        .findFirst()
        .map(open -> !open.scenario().hasSameInputs(option.snapshot()))
        .orElse(staleOnDisk.getOrDefault(option, false));
  }
}
