package org.towbar.ui.files;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towbar.plugins.Folders;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** Offers back the unsaved work that a crash left, and guards this session's. */
public final class Recovery {
  private final Path root = Folders.state().resolve("recovery");
  private final FileOpening opening;
  private final Saving saving;
  private final Jobs jobs;
  private final Autosave autosave;

  private record Found(List<DraftFolder> folders, Map<Path, Draft> drafts, List<String> faults) {}

  @Inject
  Recovery(Scenarios scenarios, FileOpening opening, Saving saving, Jobs jobs, StatusLine status) {
    this.opening = opening;
    this.saving = saving;
    this.jobs = jobs;
    autosave = new Autosave(scenarios, saving, status, root);
  }

  /** Looks for drafts, asks if there are any, and then goes on with the start. */
  public void offer(Runnable next) {
    jobs.startQuietly(
        "Looking for unsaved work",
        task -> find(),
        found -> {
          ask(found);
          next.run();
        },
        failure -> {
          next.run();
          Dialogs.error("Cannot look for unsaved work", failure);
        });
  }

  public void close() {
    autosave.close();
  }

  private Found find() throws IOException {
    Found found = new Found(DraftFolder.abandoned(root), new LinkedHashMap<>(), new ArrayList<>());
    for (DraftFolder folder : found.folders()) {
      for (Path file : folder.drafts()) {
        try {
          found.drafts().put(file, Draft.read(file));
        } catch (IOException e) {
          found.faults().add(Dialogs.describe(e));
        }
      }
    }
    return found;
  }

  private void ask(Found found) {
    if (!found.faults().isEmpty()) {
      Dialogs.error("Some unsaved work cannot be read", String.join("\n", found.faults()));
    }
    if (!found.drafts().isEmpty()) {
      String names =
          found.drafts().values().stream()
              .map(draft -> draft.origin().isEmpty() ? draft.scenario().name() : draft.origin())
              .collect(Collectors.joining("\n"));
      String question = "Towbar ended before the changes to these were saved:\n\n" + names;
      int answer =
          Dialogs.choose("Restore unsaved work", question, "Restore", "Discard", "Ask Next Time");
      if (answer == 0) {
        found.drafts().forEach(this::restore);
      } else if (answer == 1) {
        found.drafts().keySet().forEach(Recovery::discard);
      }
    }
    found.folders().forEach(autosave::release);
  }

  private void restore(Path file, Draft draft) {
    OpenScenario open = opening.open(draft.scenario());
    if (!draft.origin().isEmpty()) {
      saving.attach(open, Path.of(draft.origin()), draft.fingerprint());
    }
    open.markUnsaved();
    autosave.keep(open, Optional.of(file));
  }

  private static void discard(Path file) {
    try {
      Draft.delete(file);
    } catch (IOException e) {
      Dialogs.error("Cannot discard the unsaved work", e);
    }
  }
}
