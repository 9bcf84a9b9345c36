package org.towbar.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** Keeps a draft of each scenario that has unsaved work, half a second behind the edits. */
final class Autosave {
  private static final int DELAY_MS = 500;

  /** Work on the draft folder. */
  @FunctionalInterface
  private interface Chore {
    void run(DraftFolder in) throws IOException;
  }

  private final Display display = Display.getCurrent();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "Autosave"));
  private final Map<OpenScenario, Kept> kept = new HashMap<>();
  private final Scenarios scenarios;
  private final Saving saving;
  private final StatusLine status;
  private final Path root;
  private @Nullable DraftFolder folder;
  private int lastNumber;
  private boolean due;

  private record Kept(int number, Scenario scenario) {}

  Autosave(Scenarios scenarios, Saving saving, StatusLine status, Path root) {
    this.scenarios = scenarios;
    this.saving = saving;
    this.status = status;
    this.root = root;
    scenarios.changed().listen(this::schedule);
  }

  private void schedule() {
    if (!due) {
      due = true;
      display.timerExec(DELAY_MS, this::catchUp);
    }
  }

  private void catchUp() {
    due = false;
    List<OpenScenario> dirty = scenarios.all().stream().filter(OpenScenario::isDirty).toList();
    dirty.forEach(open -> keep(open, Optional.empty()));
    List.copyOf(kept.keySet()).stream().filter(open -> !dirty.contains(open)).forEach(this::drop);
  }

  /** Writes a draft now. An older draft that it replaces goes only once this one is safe. */
  void keep(OpenScenario open, Optional<Path> replaced) {
    Kept last = kept.get(open);
    if (last != null && last.scenario() == open.scenario()) {
      return;
    }
    int number = last == null ? ++lastNumber : last.number();
    kept.put(open, new Kept(number, open.scenario()));
    Draft draft =
        new Draft(
            open.scenario(), open.file().map(Path::toString).orElse(""), saving.fingerprint(open));
    submit(
        in -> {
          draft.write(in.draft(number));
          if (replaced.isPresent()) {
            Draft.delete(replaced.get());
          }
        });
  }

  private void drop(OpenScenario open) {
    int number = kept.remove(open).number();
    submit(in -> Draft.delete(in.draft(number)));
  }

  /** Lets go of another session's folder, after the writes that are waiting. */
  void release(DraftFolder other) {
    submit(in -> other.release());
  }

  /** Ends the session. Drafts stay for any scenario that is still open with unsaved work. */
  void close() {
    catchUp();
    submit(DraftFolder::release);
    writer.shutdown();
    try {
      writer.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void submit(Chore chore) {
    if (writer.isShutdown()) {
      return;
    }
    writer.execute(
        () -> {
          try {
            DraftFolder known = folder;
            DraftFolder own = known != null ? known : DraftFolder.create(root);
            folder = own;
            chore.run(own);
          } catch (IOException e) {
            String warning = "Unsaved work would not survive a crash. " + Dialogs.describe(e);
            display.asyncExec(() -> status.say(warning));
          }
        });
  }
}
