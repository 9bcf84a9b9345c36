package org.towbar.ui.files;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.towbar.io.Documents;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/**
 * Saves scenarios, and sees to it that neither their edits nor anyone else's are lost. Files are
 * read and written in jobs, while the planner goes on editing.
 */
public final class Saving {
  private final Scenarios scenarios;
  private final Preferences preferences;
  private final StatusLine status;
  private final Jobs jobs;
  private final Map<OpenScenario, CompletableFuture<Boolean>> latest = new WeakHashMap<>();
  private final Map<OpenScenario, String> fingerprints = new WeakHashMap<>();

  public Saving(Scenarios scenarios, Preferences preferences, StatusLine status, Jobs jobs) {
    this.jobs = jobs;
    this.scenarios = scenarios;
    this.preferences = preferences;
    this.status = status;
  }

  /**
   * Starts to save. It ends with false if the planner backed out, or after a failure has been
   * shown.
   */
  public CompletableFuture<Boolean> save(OpenScenario open) {
    return inTurn(
        open,
        () ->
            open.file()
                .map(file -> saveIfUnchanged(open, file))
                .orElseGet(() -> chooseAndWrite(open)));
  }

  public CompletableFuture<Boolean> saveAs(OpenScenario open) {
    return inTurn(open, () -> chooseAndWrite(open));
  }

  /**
   * A second save waits for the first, whose writing it would otherwise take for somebody else's.
   */
  private CompletableFuture<Boolean> inTurn(
      OpenScenario open, Supplier<CompletableFuture<Boolean>> save) {
    CompletableFuture<Boolean> next =
        latest(open)
            .thenCompose(earlier -> save.get())
            .exceptionally(
                failure -> {
                  Dialogs.error("Not saved", failure.getCause());
                  return false;
                });
    latest.put(open, next);
    return next;
  }

  private CompletableFuture<Boolean> latest(OpenScenario open) {
    return latest.getOrDefault(open, completedFuture(true));
  }

  private CompletableFuture<Boolean> saveIfUnchanged(OpenScenario open, Path file) {
    String expected = fingerprint(open);
    return inJob(file, task -> changedOnDisk(file, expected))
        .thenCompose(changed -> changed ? askAboutChange(open, file) : write(open, file));
  }

  private CompletableFuture<Boolean> askAboutChange(OpenScenario open, Path file) {
    String question =
        open.title()
            + " has changed on disk since you opened or saved it. Overwriting it loses those changes.";
    return switch (Dialogs.choose("File changed", question, "Save As...", "Overwrite", "Cancel")) {
      case 0 -> chooseAndWrite(open);
      case 1 -> write(open, file);
      default -> completedFuture(false);
    };
  }

  private CompletableFuture<Boolean> chooseAndWrite(OpenScenario open) {
    open.file().ifPresent(Dialogs::startBeside);
    String name =
        open.title() + (open.file().isPresent() ? "" : "." + Documents.SCENARIO_EXTENSION);
    return Dialogs.saveFile("Save As", name, "Towbar scenarios", "*.towbar")
        .map(file -> write(open, file))
        .orElse(completedFuture(false));
  }

  /** Waits for a save with the window alive, for whoever must know whether it worked. */
  public static boolean await(CompletableFuture<Boolean> save) {
    Display display = Display.getCurrent();
    while (!save.isDone()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
    return save.join();
  }

  /** Offers to save unsaved work. Gives false if the scenario must stay open. */
  public boolean mayClose(OpenScenario open) {
    await(latest(open));
    if (!open.isDirty()) {
      return true;
    }
    scenarios.activate(open);
    String question = "Save the changes to " + open.title() + "?";
    return switch (Dialogs.choose("Unsaved changes", question, "Save", "Don't Save", "Cancel")) {
      // Edits made while it was written are asked about again.
      case 0 -> await(save(open)) && mayClose(open);
      case 1 -> true;
      default -> false;
    };
  }

  /** Ties a scenario to the file that it was read from, as that file then was. */
  void attach(OpenScenario open, Path file, String fingerprint) {
    fingerprints.put(open, fingerprint);
    open.markSaved(file, open.scenario());
  }

  String fingerprint(OpenScenario open) {
    return fingerprints.getOrDefault(open, "");
  }

  private static boolean changedOnDisk(Path file, String expected) {
    try {
      return Files.isRegularFile(file) && !Fingerprint.of(file).equals(expected);
    } catch (IOException e) {
      // What cannot be read cannot be shown to be unchanged.
      return true;
    }
  }

  private CompletableFuture<Boolean> write(OpenScenario open, Path file) {
    Scenario snapshot = open.scenario();
    return inJob(
            file,
            task -> {
              Documents.save(snapshot, file);
              return Fingerprint.of(file);
            })
        .thenApply(
            fingerprint -> {
              fingerprints.put(open, fingerprint);
              open.markSaved(file, snapshot);
              preferences.addRecentFile(file);
              status.say("Saved " + file);
              return true;
            })
        .exceptionallyCompose(failure -> offerAnotherPlace(open, failure.getCause()));
  }

  private CompletableFuture<Boolean> offerAnotherPlace(OpenScenario open, Throwable failure) {
    String message =
        Dialogs.describe(failure)
            + "\n\nYour work is still open, and any earlier file is as it was.";
    return Dialogs.choose("Not saved", message, "Save As...", "Cancel") == 0
        ? chooseAndWrite(open)
        : completedFuture(false);
  }

  /** What follows from it runs on the UI thread. */
  private <T> CompletableFuture<T> inJob(Path file, Jobs.Work<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    jobs.start(
        "Saving " + file.getFileName(), work, result::complete, result::completeExceptionally);
    return result;
  }
}
