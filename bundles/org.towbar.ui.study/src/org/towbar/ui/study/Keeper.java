package org.towbar.ui.study;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.towbar.study.kept.Kept;
import org.towbar.study.kept.Origin;
import org.towbar.ui.files.Saving;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** Keeps runs and studies beside their scenario, and brings them back when it is opened. */
public final class Keeper {
  private final Set<OpenScenario> seen = Collections.newSetFromMap(new WeakHashMap<>());
  private final Runs runs;
  private final StudyHistory history;
  private final Jobs jobs;
  private final Saving saving;
  private final StatusLine status;

  @Inject
  Keeper(
      IEclipseContext context,
      Scenarios scenarios,
      Runs runs,
      StudyHistory history,
      Jobs jobs,
      Saving saving,
      StatusLine status) {
    this.runs = runs;
    this.history = history;
    this.jobs = jobs;
    this.saving = saving;
    this.status = status;
    context.set(Keeper.class, this);
    scenarios
        .changed()
        .listen(
            () -> {
              for (OpenScenario open : scenarios.all()) {
                open.file().filter(file -> seen.add(open)).ifPresent(file -> restore(open, file));
              }
            });
  }

  private void restore(OpenScenario open, Path file) {
    jobs.startQuietly(
        "Reading the kept results",
        task -> read(open, file),
        steps -> steps.forEach(Runnable::run));
  }

  /** Reads in the job, and gives what the UI thread is to do. */
  private List<Runnable> read(OpenScenario open, Path file) throws IOException {
    List<Runnable> steps = new ArrayList<>();
    Consumer<IOException> damaged = damage -> steps.add(() -> status.say(Dialogs.describe(damage)));
    for (Kept kept : Kept.of(file, damaged)) {
      try {
        steps.add(read(kept, new Run.Source(open, kept.origins().get(0).snapshot())));
      } catch (IOException e) {
        damaged.accept(e);
      }
    }
    return steps;
  }

  private Runnable read(Kept kept, Run.Source source) throws IOException {
    if (!kept.isStudy()) {
      Run run = new Run(Run.Kind.KEPT, kept.plan(), source, kept.finished());
      return () -> runs.restore(run, kept.folder());
    }
    Map<Origin, Boolean> options = new LinkedHashMap<>();
    kept.origins().stream().skip(1).forEach(option -> options.put(option, option.isStale()));
    FinishedStudy study =
        new FinishedStudy(kept.result(), List.of(source), kept.finished(), options);
    study.setKeptIn(kept.folder());
    return () -> history.add(study);
  }

  /** Keeps a run that has a source, or stops keeping it. */
  void toggle(Run run) {
    toggle(
        run.keptIn(),
        List.of(run.source().orElseThrow()),
        origins -> Kept.run(run.plan(), run.finished(), origins.get(0)),
        folder -> runs.setKept(run, folder.orElse(null)));
  }

  void toggle(FinishedStudy study, Runnable done) {
    toggle(
        study.keptIn(),
        study.sources(),
        origins ->
            Kept.study(
                study.result(),
                study.finished(),
                Stream.concat(origins.stream(), study.filedOptions().stream()).toList()),
        folder -> {
          study.setKeptIn(folder.orElse(null));
          done.run();
        });
  }

  private interface Writing {
    Kept beside(List<Origin> origins) throws IOException;
  }

  private void toggle(
      Optional<Path> keptIn,
      List<Run.Source> sources,
      Writing writing,
      Consumer<Optional<Path>> done) {
    if (keptIn.isPresent()) {
      jobs.start(
          "Discarding the kept result",
          task -> {
            Kept.discard(keptIn.get());
            return Optional.<Path>empty();
          },
          done);
    } else if (sources.stream().map(Run.Source::open).allMatch(this::hasFile)) {
      List<Origin> origins =
          sources.stream()
              .map(
                  source ->
                      new Origin(
                          source.open().file().orElseThrow().toAbsolutePath().normalize(),
                          source.snapshot()))
              .toList();
      jobs.start(
          "Keeping the result",
          task -> writing.beside(origins).folder(),
          folder -> {
            status.say("Kept in " + folder);
            done.accept(Optional.of(folder));
          });
    }
  }

  /**
   * Offers to save a scenario that has no file. It is marked as seen, or the save would read back
   * what is being kept.
   */
  private boolean hasFile(OpenScenario open) {
    if (open.file().isPresent()) {
      return true;
    }
    seen.add(open);
    return Dialogs.confirm(
            "Keep",
            "Results are kept beside their scenarios, and " + open.title() + " has no file yet.",
            "Save As...")
        && Saving.await(saving.saveAs(open));
  }
}
